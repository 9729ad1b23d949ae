# list-tar.pl [TOP]: turns the tar archive on standard input, or its folder TOP, into a listing.
# Archive::Tar keeps every file in memory, and reads no pax header. MD5 is the quickest hash here, and only has to
# notice accidents.
use strict;
use Digest::MD5;

my $top = $ARGV[0] // '';
my %type_bits = (0 => 8, 2 => 10, 3 => 2, 4 => 6, 5 => 4, 6 => 1);
binmode STDIN;

sub take {
  my ($length) = @_;
  my $bytes = '';
  sysread STDIN, $bytes, $length - length $bytes, length $bytes or die "error: the archive is cut short.\n"
    while length $bytes < $length;
  return $bytes;
}

# GNU tar writes a large number in binary, and marks it with the highest bit.
sub number {
  my ($field) = @_;
  return oct($field =~ tr/0-7//cdr) if ord $field < 128;
  return unpack 'Q>', substr "\0" . substr($field, 1), -8;
}

sub digest {
  my ($size) = @_;
  my $digest = Digest::MD5->new;
  for (my $left = $size; $left > 0; $left -= 1 << 18) { $digest->add(take($left < 1 << 18 ? $left : 1 << 18)) }
  take(-$size % 512);
  return "$size " . $digest->hexdigest;
}

sub pax_records {
  my ($text) = @_;
  my %records;
  while ($text =~ /^(\d+) /) {
    my ($key, $value) = substr($text, 0, $1, '') =~ /^\d+ ([^=]*)=(.*)\n\z/s or die "error: a pax header is damaged.\n";
    $records{$key} = $value;
  }
  return %records;
}

sub from_top { return join '', map { "/$_" } grep { $_ ne '' && $_ ne '.' } split m{/}, $_[0] }

my (%extended, %fields_of, $inodes);
while ((my $header = take(512)) =~ /[^\0]/) {
  my ($name, $mode, $uid, $gid, $size, $type, $target, $magic, $major, $minor, $prefix) =
    unpack 'Z100 a8 a8 a8 a12 x20 Z1 Z100 Z6 x66 a8 a8 Z155', $header;
  $size = number($size);
  if ($type =~ /[LKxg]/) {
    my $text = substr take($size + -$size % 512), 0, $size;
    if ($type eq 'x') { %extended = (%extended, pax_records($text)) }
    elsif ($type ne 'g') { $extended{ $type eq 'L' ? 'path' : 'linkpath' } = unpack 'Z*', $text }
    next;
  }
  $name = "$prefix/$name" if $magic eq 'ustar';
  my %member = (path => $name, linkpath => $target, size => $size, uid => number($uid), gid => number($gid), %extended);
  %extended = ();
  $type ||= 0;
  my $content =
      $type eq '0' ? digest($member{size})
    : $type eq '2' ? $member{linkpath}
    : $type =~ /[34]/ ? number($major) . ',' . number($minor)
    : '';
  my $path = from_top($member{path});
  $fields_of{$path} = $type eq '1' ? $fields_of{ from_top($member{linkpath}) } : join "\0",
    sprintf('%o', $type_bits{$type} << 12 | number($mode) & 07777), "$member{uid}:$member{gid}", ++$inodes, $content,
    unpack 'H*', $member{'SCHILY.xattr.security.capability'} // '';
  print substr($path, length $top) || '/', "\0$fields_of{$path}\0" if index("$path/", "$top/") == 0;
}
# The writer of a pipe would fail if its padding were not read.
1 while sysread STDIN, my $padding, 1 << 16;

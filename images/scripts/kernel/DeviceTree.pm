# Reads a compiled device tree, as the Devicetree Specification lays it out.
package DeviceTree;
use strict;
use warnings;

# Gives the nodes in order. Each has its path, name, parent, children and properties.
sub nodes {
  open my $file, '<:raw', $_[0] or die "$_[0]: $!\n";
  my $blob = do { local $/; <$file> };
  my ($at, $strings) = unpack 'x8 N2', $blob;
  my ($node, @nodes);
  while ((my $token = unpack "x$at N", $blob) != 9) {
    $at += 4;
    if ($token == 1) {
      my $name = unpack "x$at Z*", $blob;
      $at += (length($name) + 4) & ~3;
      my $path = $node ? ($node->{path} =~ s{/$}{}r) . "/$name" : '/';
      push @nodes, $node = { path => $path, name => $name, parent => $node, children => [], properties => {} };
      push @{$node->{parent}{children}}, $node if $node->{parent};
    } elsif ($token == 2) {
      $node = $node->{parent};
    } elsif ($token == 3) {
      my ($length, $name) = unpack "x$at N2", $blob;
      $node->{properties}{unpack 'x' . ($strings + $name) . ' Z*', $blob} = substr $blob, $at + 8, $length;
      $at += 8 + (($length + 3) & ~3);
    }
  }
  @nodes;
}

sub words { split /\0/, $_[0]{properties}{$_[1]} // '' }
sub cells { unpack 'N*', $_[0]{properties}{$_[1]} // '' }

sub is_enabled {
  my ($node) = @_;
  !$node || ((words($node, 'status'))[0] // 'okay') =~ /^ok(ay)?$/ && is_enabled($node->{parent});
}

# The properties that name a supplier: what it supplies, and the supplier's property that counts each reference's arguments.
my @references = (
  [qr/^clocks$/,              'a clock',        '#clock-cells'],
  [qr/^resets$/,              'a reset line',   '#reset-cells'],
  [qr/^power-domains$/,       'power',          '#power-domain-cells'],
  [qr/-supply$/,              'power'],
  [qr/^mmc-pwrseq$/,          'power'],
  [qr/^pinctrl-0$/,           'pins'],
  [qr/(?<!\bnr)(^|-)gpios?$/, 'a GPIO',         '#gpio-cells'],
  [qr/^dmas$/,                'DMA',            '#dma-cells'],
  [qr/^phys$/,                'a PHY',          '#phy-cells'],
  [qr/^(usb-phy|phy-handle)$/, 'a PHY'],
  [qr/^interrupts-extended$/, 'an interrupt',   '#interrupt-cells'],
  [qr/^mboxes$/,              'a mailbox',      '#mbox-cells'],
  [qr/^firmware$/,            'the firmware'],
  [qr/^pwms$/,                'a PWM',          '#pwm-cells'],
  [qr/^interconnects$/,       'a bus',          '#interconnect-cells'],
  [qr/^nvmem-cells$/,         'stored settings', '#nvmem-cell-cells'],
  [qr/^(extcon|syscon)$/,     'a service'],
);

# The nodes that a node refers to, each with what it supplies. %$by_phandle has every node that can be referred to.
sub suppliers {
  my ($node, $by_phandle) = @_;
  my @found;
  for my $property (sort keys %{$node->{properties}}) {
    my ($reference) = grep { $property =~ $_->[0] } @references or next;
    next if exists $node->{properties}{'gpio-hog'};
    my (undef, $what, $count) = @$reference;
    my @cells = cells($node, $property);
    while (@cells) {
      my $supplier = $by_phandle->{shift @cells} or next;
      push @found, [$supplier, $what];
      if ($count) { splice @cells, 0, (cells($supplier, $count))[0] // 0 } elsif ($what ne 'pins') { last }
    }
  }
  if (exists $node->{properties}{interrupts}) {
    my $heir = $node;
    $heir = $heir->{parent} while $heir && !exists $heir->{properties}{'interrupt-parent'};
    push @found, map { [$_, 'an interrupt'] } grep {$_} $heir && $by_phandle->{(cells($heir, 'interrupt-parent'))[0]};
  }
  @found;
}

1;

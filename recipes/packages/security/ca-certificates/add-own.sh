#!/bin/sh
# Adds each certificate under /usr/local/share/ca-certificates, in PEM or DER, to the bundle.
own=$ROOTFS/usr/local/share/ca-certificates
[ -d "$own" ] || exit 0

refuse() {
  echo "error: ${file#"$ROOTFS"} $1" >&2
  exit 1
}

find "$own" -type f ! -name '.*' | sort | while read -r file; do
  # Windows saves text as UTF-16, whose ASCII is what remains without the zeros.
  tr -d '\000\376\377' <"$file" | tr '\r' '\n' >/tmp/text
  ! grep -aq 'PRIVATE KEY-----' /tmp/text || refuse "holds a private key. Keep that out of the firmware, and give the certificate alone."
  perl -0777 -MMIME::Base64 -e '
    my ($bytes, $text) = map { open my $in, "<", $_ or die; scalar <$in> } @ARGV;
    my @found = map { decode_base64($_) } $text =~ /-----BEGIN CERTIFICATE-----(.*?)-----END CERTIFICATE-----/gs;
    for (@found ? @found : $bytes) {
      # A certificate is a sequence that states its own length, and starts with another.
      exit 1 unless /^\x30\x82(..)\x30/s && unpack("n", $1) + 4 == length;
      print "-----BEGIN CERTIFICATE-----\n", map("$_\n", encode_base64($_, "") =~ /.{1,64}/g), "-----END CERTIFICATE-----\n";
    }' "$file" /tmp/text >>"$ROOTFS/etc/ssl/certs/ca-certificates.crt" ||
    refuse "is not a whole certificate. Save it as PEM or DER, or take it out of that folder."
done

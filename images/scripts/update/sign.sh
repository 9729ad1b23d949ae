#!/bin/sh
# Gives /stage/bundle a new signature, as /build/signed. /stage/given.pem holds the certificates that the user named.
# The key comes on standard input, so that it is on no disk: as PEM, or as a PKCS#11 address and then a line with the PIN.
# The status is 2 for a mistake in what was given, which the last line that starts with "error: " names.
set -eu
# shellcheck source=images/scripts/update/signer.sh
. /stage/signer.sh
export PATH=/usr/bin:/usr/sbin
mkdir -p /build
cd /build

refuse() {
  echo "error: $1"
  exit 2
}

rauc info --no-verify --output-format=shell /stage/bundle >facts 2>complaint ||
  refuse "this is no whole RAUC bundle: $(tail -n 1 complaint | sed 's/ See https.*//')."
# Another tool's bundle has neither.
for name in keyring.pem chain.pem; do
  unsquashfs -cat /stage/bundle "$name" >"/build/$name" 2>/dev/null || : >"/build/$name"
done
[ ! -s /stage/given.pem ] || cp /stage/given.pem chain.pem

read -r key
case $key in
  pkcs11:*)
    IFS= read -r RAUC_PKCS11_PIN
    # p11-kit's client passes each call on to the token's own module, which runs on the user's machine.
    # Each connection asks for a server in the log, and then waits for it.
    printf '%s\n' "echo 'token: wanted' >/proc/$$/fd/1" \
      'exec socat - UNIX-CONNECT:/tmp/token,retry=600,interval=0.1' >connect.sh
    PKCS11_MODULE_PATH=/usr/lib/x86_64-linux-gnu/pkcs11/p11-kit-client.so
    P11_KIT_SERVER_ADDRESS='|/bin/sh /build/connect.sh'
    export RAUC_PKCS11_PIN PKCS11_MODULE_PATH P11_KIT_SERVER_ADDRESS
    # A wrong PIN ends the script here, so it costs the token one try.
    openssl pkey -engine pkcs11 -inform engine -in "$key" -passin env:RAUC_PKCS11_PIN -pubout -out public.pem \
      2>complaint || {
      if grep -qi -e 'PIN incorrect' -e 'PIN len' -e 'PIN invalid' complaint; then refuse 'the token refused the PIN.'; fi
      if grep -qi 'PIN locked' complaint; then refuse "the token's PIN is locked."; fi
      cat complaint
      refuse 'the token has no such private key. Check the address, and that the token is plugged in. Among several, name it by "token=".'
    }
    ;;
  *)
    {
      echo "$key"
      cat
    } >/dev/shm/key
    key=/dev/shm/key
    openssl pkey -in "$key" -pubout -out public.pem
    ;;
esac

keyring=/build/keyring.pem
if ! choose_certificate public.pem "$keyring" chain.pem; then
  [ -s /stage/given.pem ] ||
    refuse "$(no_certificate) Sign with a key that the bundle's release trusts, or name this key's with --certificate."
  # The given certificates alone would hide that the CA above them allows no chain of this length.
  ! grep -qs 'path length' /build/distrust || refuse "$(no_certificate) Use a shorter chain."
  keyring=/stage/given.pem
  choose_certificate public.pem "$keyring" chain.pem || refuse "$(no_certificate) Check --key and --certificate."
  [ ! -s keyring.pem ] ||
    echo 'warning: the release in this bundle does not trust that certificate. Only devices that do now will take it.'
fi

# shellcheck disable=SC2086 # The flags hold no spaces.
as_device "$keyring" resign --no-verify --key="$key" $certificates /stage/bundle signed

# Only a bundle with a trusted signature has its content checked, so that comes last.
as_device "$keyring" extract --trust-environment signed content >complaint 2>&1 ||
  refuse "the bundle is damaged: $(tail -n 1 complaint). Copy it again."

sed -n "s/^RAUC_MF_\(COMPATIBLE\|VERSION\)='\(..*\)'$/signed: \2/p" facts

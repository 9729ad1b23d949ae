/** What a package installs for compilers and readers. It stays in the sysroot unless `keep` names it. */
export const developmentFiles = [
  ...['', '/usr', '/usr/local'].flatMap((prefix) => [
    `${prefix}/include`,
    ...['a', 'la', 'modules.json'].map((extension) => `${prefix}/lib*/**/*.${extension}`),
    // Objects here are the compiler's start files. One elsewhere is loaded at run time, as an eBPF program is.
    ...['', '/gcc/**', '/clang/**'].map((folder) => `${prefix}/lib*${folder}/*.o`),
    ...['pkgconfig', 'cmake', 'embtk'].map((folder) => `${prefix}/lib*/${folder}`),
  ]),
  ...['/usr', '/usr/local'].flatMap((prefix) => [
    `${prefix}/man`,
    ...['aclocal', 'cmake', 'doc', 'gtk-doc', 'info', 'man', 'pkgconfig'].map((folder) => `${prefix}/share/${folder}`),
  ]),
];

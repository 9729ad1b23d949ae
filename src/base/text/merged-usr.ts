/** Where a path of the image is when /bin, /sbin and /lib are links into /usr. */
export const behindLink = (path: string): string => path.replace(/^(?=\/(s?bin|lib)(\/|$))/, '/usr');

/** Both names of a path under a merged /usr, such as /bin/sh and /usr/bin/sh. Any other path has one. */
export function namesOfPath(path: string): string[] {
  const real = behindLink(path);
  return /^\/usr\/(s?bin|lib)(\/|$)/.test(real) ? [real, real.slice('/usr'.length)] : [path];
}

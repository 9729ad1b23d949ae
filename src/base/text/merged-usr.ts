/** Where a path of the image is when /bin, /sbin and /lib are links into /usr. */
export const behindLink = (path: string): string => path.replace(/^(?=\/(s?bin|lib)(\/|$))/, '/usr');

/** Both names that such a path has, or else the path alone. */
export function namesOfPath(path: string): string[] {
  const real = behindLink(path);
  return /^\/usr\/(s?bin|lib)(\/|$)/.test(real) ? [real, real.slice('/usr'.length)] : [path];
}

/** One line of text from a stage or a registry, without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ').slice(0, 2000);

import { word } from '../../base/yaml/scalars.js';

export const languages = ['c', 'c++', 'fortran', 'objc', 'obj-c++'] as const;

export type Language = (typeof languages)[number];

export const languageShape = word('language', languages, {
  aliases: {
    'c++': ['cpp', 'cxx', 'cplusplus'],
    objc: ['objective-c'],
    'obj-c++': ['objective-c++', 'objcxx', 'objcpp'],
  },
});

const titles: Record<Language, string> = {
  c: 'C',
  'c++': 'C++',
  fortran: 'Fortran',
  objc: 'Objective-C',
  'obj-c++': 'Objective-C++',
};

/** Why a toolchain with the languages `offered` cannot build a package: a reason for each one that it lacks. */
export function missingLanguages(needed: Language[], offered: Language[]): string[] {
  return languages
    .filter((language) => needed.includes(language) && !offered.includes(language))
    .map((language) => `it is written in ${titles[language]}. Add ${language} to the toolchain's "languages".`);
}

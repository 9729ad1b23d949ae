import type { PatchText } from './patch-set.js';

/**
 * What a patch says of a vulnerability. `named` is a label, such as its file's name, which every patch of one fix
 * has. `open` is a statement that the vulnerability remains. `mentioned` is a name or title with no sign of a fix.
 */
export interface Claim {
  id: string;
  says: 'fixed' | 'named' | 'mentioned' | 'open';
}

/** CVE-2025-49794_49796 is two. */
export function cvesNamedIn(text: string): string[] {
  return [...text.matchAll(/CVE-(\d{4})-(\d{4,}(?:_\d{4,})*)/gi)].flatMap(([, year, numbers = '']) =>
    numbers.split('_').map((number) => `CVE-${year}-${number}`),
  );
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`\\b(?:${patterns.join('|')})\\b`, 'i');

const mend = String.raw`(?:fix(?:e[sd])?|address(?:e[sd])?|resolve[sd]?|solve[sd]?)`;
const remedy = String.raw`(?:fix(?:es)?|patch(?:es)?|backport|solution|CVE)`;
const fewWords = String.raw`(?: [^\s.,;:]+){0,3}`;

/** Words that leave a hole open. "Fix a partial write" is a whole fix, so most count only beside a word for a fix. */
const shortfall = anyOf(
  String.raw`(?:partial|incomplete|insufficient|temporary|interim|attempted)(?: security)? ${remedy}`,
  String.raw`(?:partial|incomplete)(?=\s*(?:[)\]:,.]|$))`,
  String.raw`(?:partially|partly|incompletely) ${mend}|${mend}(?: CVE \d+ \d+)? (?:only )?(?:partially|partly|in part)`,
  String.raw`(?:fixes|addresses) (?:only|(?:a |one )?(?:part|half|some) of)|only (?:fixes|addresses)`,
  String.raw`(?:not|never|cannot|\w+n['’]t|fails? to|no longer)${fewWords} ${mend}|no fix|unfixed|wontfix`,
  String.raw`not (?:yet )?(?:complete|sufficient|enough)`,
  String.raw`(?:still|remains?) (?:open|vulnerable|affected|exploitable|unfixed)`,
  String.raw`mitigat(?:es?|ions?|ing)|work ?arounds?|stopgap|WIP|known issues?`,
);

/** Titles of patches that go with a fix, and are not one. */
const companion = anyOf(
  String.raw`(?<!(?:\+|and) ?(?:fix )?)regressions?|reproduc(?:ers?|es?|tion)|PoC|proof of concept|exploit for`,
  String.raw`(?:tests?|test ?cases?|testing) (?:for |of )?(?:the )?(?:fix |CVE)|adds?(?: an?| the| unit| new)* test\w*`,
  String.raw`CVE \d+ \d+ (?:tests?|test ?case|pre\d*|dep\d*)(?=\.|$)`,
  String.raw`prepar(?:es? (?:for|to|the fix)|ation|atory)|prep|prereq\w*|(?:needed|required) (?:for|by)`,
  String.raw`(?:document|mention|note|detect(?:ion of)?|warn (?:of|about)) CVE`,
  String.raw`(?:first (?:part|half|step)|part ?(?:1|one)|towards?)`,
);

/** Titles of patches that take a fix back. */
const undoing =
  /\brevert|\b(?:disable|remove|drop|undo|back out)(?: the)? (?:(?:fix|patch|check) (?:for|of) CVE|CVE \d+ \d+ (?:fix|patch|check))/i;

/** The rest of a clause that points to another vulnerability. */
const reference =
  /\b(?:(?:similar|related) to|variant of|(?:introduced|caused|broken) (?:by|in|with)|follow[ -]?up (?:to|for|of)|(?:un)?like(?= CVE)|see(?: also)?|in light of|after(?= CVE| the fix)|not(?= CVE))\b[^,;(]*/gi;

/** A file's name has dashes for spaces. */
const asWords = (text: string): string => text.replace(/[-_\s]+/g, ' ');

const namedAsOwn = (text: string): string[] => cvesNamedIn(text.replace(reference, ''));

/** One vulnerability, or a list of them. */
const cveList = /CVE-\d{4}-\d{4,}(?:_\d{4,})*(?:(?:[\s,&+/_-]|and)+CVE-\d{4}-\d{4,}(?:_\d{4,})*)*/gi;

const filler = String.raw`(?:an?|the|add|apply|complete|missing|part|of|minimal|stop.?gap|upstream|security|backport)`;
const clauseStart = String.raw`(?:^|[:;,.(\[\]*+]|\s-|\band|\bto|\bthis|\bit|\bwhich|\balso)\s*(?:${filler} )*`;
const cure = String.raw`(?:${mend}|close[sd]?|prevents?|avoids?|patch(?:es)?|backport)`;
const flaw = String.raw`(?:vulnerabilit(?:y|ies)|issues?|bug|hole|flaw|\w*(?:overflow|underflow|overread)|injection|leak)`;

/** What stands before and after a vulnerability's name, where that is a sign of a fix. */
const signs: [before: RegExp, after: RegExp][] = [
  // "Fix CVE-… in the parser", and not "Fix the CVE-… check".
  [
    new RegExp(String.raw`${clauseStart}${cure}(?: for| of)?(?: ${filler})*(?:(?: [\w-]+){0,3} ${flaw})?:? $`, 'i'),
    new RegExp(String.raw`^\s*(?:$|[^\w\s'’]|(?:in|by|with|when|for|on|and|via|as|too|${flaw})\b)`, 'i'),
  ],
  // "Apply the CVE-… fix", "CVE-… avoid a crash".
  [new RegExp(`${clauseStart}$`, 'i'), new RegExp(String.raw`^ (?:\w+ (?=fix\b))?${cure}\b`, 'i')],
  // A label, set apart from the words: "CVE-…: …", "… (CVE-…)", "CVE-… part 2 - …".
  [/(?:^|[:;,.([\]*+]|\s-)\s*$/, /^\s*(?:$|[^\w\s'’]|part \d|(?:[\w/]+ )?[\w/:]+: )/i],
];

/** The vulnerabilities that a title or a sentence shows to be fixed. No list of doubtful words could be complete. */
function signedIn(text: string): string[] {
  const own = namedAsOwn(text);
  return [...text.matchAll(cveList)].flatMap(({ 0: list, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + list.length)];
    const hasSign = signs.some(([start, end]) => start.test(before) && end.test(after));
    return hasSign ? cvesNamedIn(list).filter((id) => own.includes(id)) : [];
  });
}

const mending = anyOf(cure, flaw, 'disallow', 'reject');

/** A name's label starts it, follows a package or its version, or ends words of a fix: "awk-fix-a-crash-CVE-….patch". */
function labelsOf(name: string): string[] {
  return name.split('/').flatMap((part) => {
    const stem = part.replace(/^[\d\W_]+|\.(patch|diff)\b.*/g, '');
    return [...stem.matchAll(cveList)].flatMap(({ 0: list, index }) => {
      const [before, after] = [asWords(stem.slice(0, index)), stem.slice(index + list.length)];
      const mayEnd =
        /^\S+ $/.test(before) || (mending.test(before) && !/\b(of|for|to|about|exploit\w*) $/i.test(before));
      const isLabel = /^(\S+ \d[\d. ]*)?$/.test(before) || (mayEnd && /^[\d\W_]*$/.test(after));
      return isLabel ? cvesNamedIn(list) : signedIn(`${before}${list}${asWords(after)}`);
    });
  });
}

/** "Part 2 of 3". The numbers in Git's "[PATCH 2/3]" are of any series, and say nothing of a fix. */
function hasMoreParts(title: string): boolean {
  const [, part, parts] = /(?:\bpart |\()(\d+)(?: of |\/)(\d+)/i.exec(title) ?? [];
  return Number(part) < Number(parts);
}

const testOrManual =
  /(^|\/)((tests?|testsuite|testdata|regress|fuzz\w*|docs?|man)\/|(test|tst)[-_][^/]*$|(NEWS|CHANGES|ChangeLog|README)[^/]*$)|(_test\.\w+|\.(md|rst|texi))$/;

function changesCode(text: string): boolean {
  const paths = [...text.matchAll(/^(?:\+\+\+|diff --git \S+) (\S+)/gm)].map(([, path = '']) => path);
  return paths.length === 0 || paths.some((path) => !testOrManual.test(path));
}

/** The entries of a Debian changelog that are of its newest upstream version. */
function sinceUpstream(changelog: string): string {
  const entries = changelog.split(/^(?=\S+ \()/m);
  const upstream = (entry = ''): string | undefined => /^\S+ \((.*)-[^-]*\)/.exec(entry)?.[1];
  return entries.filter((entry) => upstream(entry) === upstream(entries[0])).join('');
}

/** What a patch adds to the project's own list of changes. Debian's counts only if its changes are in the patch. */
function announced(text: string): string[] {
  const isWhole = !/^\+\+\+ \S*debian\/patches\//m.test(text);
  return text.split(/^(?=\+\+\+ )/m).flatMap((section) => {
    const path = /^\+\+\+ (\S+)/.exec(section)?.[1] ?? '';
    const added = (): string => section.match(/(?<=^\+)(?!\+\+ ).*/gm)?.join('\n') ?? '';
    if (path.endsWith('debian/changelog')) return isWhole ? [sinceUpstream(added())] : [];
    return /(^|\/)NEWS(\.\w+)?$/.test(path) && !path.includes('debian/') ? [added()] : [];
  });
}

/** Each on one line. A paragraph, an item of a list and a field such as `CVE:` also begin one. */
function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?])\s+|\n(?=\s*(?:\n|[*+-] |[\w-]+: ))/).map((each) => each.replace(/\s+/g, ' ').trim());
}

const headerOf = (text: string): string => text.split(/^(?:diff |Index: |--- \S)/m, 1)[0]?.replaceAll('\r', '') ?? '';

/** A mail's subject may be folded. The lines below a `Description:` are its long form. */
export function titleOf(text: string): string {
  const [, subject, description] = /^(?:Subject:(.*(?:\n[ \t].*)*)|Description:(.*))/im.exec(headerOf(text)) ?? [];
  return (subject ?? description ?? '').replace(/\s+/g, ' ').replace(/^ ?(\[PATCH[^\]]*\] ?)?| $/g, '');
}

/** A wrong claim hides a real hole from a scanner, so any doubt counts against one. Those of `open` come last. */
export function claimsOf({ name, text }: PatchText): Claim[] {
  const title = titleOf(text);
  const titles = [name, title].map(asWords);
  // What is in quotation marks is another commit's subject.
  const sentences = sentencesOf(headerOf(text).replace(/\("[^"]*"\)/g, ''));
  const news = announced(text).flatMap(sentencesOf);
  // Git's "Fixes: HASH (…)" names the commit that was wrong.
  const fields = headerOf(text).match(/^(CVE(-Id)?|Fixes(?!: *[\da-f]{7,}\b)|Bug(-[\w-]+)?):.*/gim) ?? [];
  // Git makes the name from the title, which has the punctuation too.
  const labels = labelsOf(name).filter((id) => !cvesNamedIn(title).includes(id));
  const named = [...labels, ...fields.flatMap(namedAsOwn)];
  const fixed = [
    ...[title, ...news].flatMap(signedIn),
    ...sentences.flatMap((each) => each.match(/\b(fixes|addresses|resolves) CVE-[\d-]+/gi) ?? []).flatMap(cvesNamedIn),
  ];
  const mentioned = [name, title].flatMap(namedAsOwn);
  const claims = (says: Claim['says'], ids: string[]): Claim[] => ids.map((id) => ({ id, says }));
  const all = [...named, ...fixed, ...mentioned];
  if (titles.some((each) => undoing.test(each))) return claims('open', [...all, ...cvesNamedIn(headerOf(text))]);
  if (titles.some((each) => shortfall.test(each))) return claims('open', all);

  // A doubt that names no vulnerability is about the patch's own, if it speaks of the patch.
  const aboutItself = /^(note:? )?(this|it)\b(?! (also|fixes))|\bthis (patch|commit|change|fix|backport)\b|^partial/i;
  const open = [
    ...news.filter((each) => shortfall.test(asWords(each))).flatMap(cvesNamedIn),
    ...sentences
      .filter((each) => shortfall.test(asWords(each)))
      .flatMap((each) => (cvesNamedIn(each).length > 0 ? cvesNamedIn(each) : aboutItself.test(each) ? all : [])),
  ];
  const isFix = changesCode(text) && !titles.some((each) => companion.test(each) || hasMoreParts(each));
  const own = [...claims('named', named), ...claims('fixed', fixed), ...claims('mentioned', mentioned)];
  return [...(isFix ? own : []), ...claims('open', open)];
}

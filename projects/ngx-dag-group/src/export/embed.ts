// An SVG that is drawn as an image loads nothing, so all that it refers to is fetched and put inside it.

/** In XML as we write it, text and attribute values hold no `<`, `>` or `"` of their own. */
const TAG = /<[^>]+>/g;
const IMAGE_SOURCE = /(?<=^<(?:image [^>]*href|img [^>]*src)=")[^"]+/g;
const STYLE = /(?<= style=")[^"]+/g;
const CSS_URL = /(?<=url\(&quot;).+?(?=&quot;\))/g;

/** An SVG with its images, CSS images and web fonts as data URLs. What cannot be fetched is left out. */
export async function withResourcesInside(svg: string): Promise<string> {
  const replaceAddresses = (replace: (escaped: string) => string): string =>
    svg.replace(TAG, (tag) =>
      tag.replace(IMAGE_SOURCE, replace).replace(STYLE, (style) => style.replace(CSS_URL, replace)),
    );
  const files = new Map<string, string>();
  replaceAddresses((escaped) => {
    if (!/^(data:|#)/.test(escaped)) files.set(escaped, '');
    return '';
  });
  const [fonts] = await Promise.all([
    fontRulesFor(svg),
    ...[...files.keys()].map(async (escaped) => files.set(escaped, await dataUrlOf(unescaped(escaped)))),
  ]);
  const style = `<style>${fonts.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</style>`;
  return replaceAddresses((escaped) => files.get(escaped) ?? escaped).replace(/<\/svg>\s*$/, (end) => style + end);
}

function unescaped(xml: string): string {
  return xml.replace(/&#(\d+);|&amp;/g, (_, code?: string) => (code ? String.fromCharCode(+code) : '&'));
}

/** The file at an address, or `''` if the page may not fetch it. */
async function dataUrlOf(address: string, base: string = document.baseURI): Promise<string> {
  try {
    const response = await fetch(new URL(address, base));
    if (!response.ok) return '';
    const reader = new FileReader();
    reader.readAsDataURL(await response.blob());
    await new Promise((resolve) => {
      reader.onloadend = resolve;
    });
    return String(reader.result).replace(/[&<"]/g, '');
  } catch {
    return '';
  }
}

/** The `@font-face` rules, with their files inside, of the fonts that the page has loaded and the SVG names. */
async function fontRulesFor(svg: string): Promise<string> {
  await document.fonts.ready;
  const text = svg.toLowerCase();
  const nameOf = (family: string): string => family.replace(/["']/g, '').toLowerCase();
  // A family often comes in many files, one for each script, of which the page has needed few.
  const keyOf = (family: string, range: string): string => `${nameOf(family)} ${range || 'U+0-10FFFF'}`;
  const wanted = new Set<string>();
  document.fonts.forEach(({ family, status, unicodeRange }) => {
    if (status === 'loaded' && text.includes(nameOf(family))) wanted.add(keyOf(family, unicodeRange));
  });
  if (wanted.size === 0) return '';

  const embedFace = async ({ style }: CSSFontFaceRule, base: string): Promise<string> => {
    const value = (name: string): string => style.getPropertyValue(name);
    if (!wanted.has(keyOf(value('font-family'), value('unicode-range')))) return '';
    for (const [, address] of value('src').matchAll(/url\("(.+?)"\)(?! format\("?(?:embedded-opentype|svg))/g)) {
      // Only old browsers read these files, and the browser has skipped them too.
      const file = /\.eot\b/.test(address) ? '' : await dataUrlOf(address, base);
      if (file) return `@font-face{${style.cssText};src:url("${file}")}`;
    }
    return '';
  };
  const embedIn = async (rules: CSSRuleList, base: string): Promise<string> => {
    const parts = Array.from(rules, async (rule) => {
      if (rule instanceof CSSFontFaceRule) return embedFace(rule, base);
      if (rule instanceof CSSImportRule) return rule.styleSheet ? embedSheet(rule.styleSheet) : '';
      return rule instanceof CSSGroupingRule ? embedIn(rule.cssRules, base) : '';
    });
    return (await Promise.all(parts)).join('');
  };
  const embedSheet = async (sheet: CSSStyleSheet): Promise<string> =>
    embedIn(await rulesOf(sheet), sheet.href ?? document.baseURI);
  return (await Promise.all([...document.styleSheets, ...document.adoptedStyleSheets].map(embedSheet))).join('');
}

/** The rules of a style sheet. Those from another origin cannot be read, but their file can often be fetched. */
async function rulesOf(sheet: CSSStyleSheet): Promise<CSSRuleList> {
  try {
    return sheet.cssRules;
  } catch {
    const text = await fetch(sheet.href!).then(
      (response) => response.text(),
      () => '',
    );
    return (await new CSSStyleSheet().replace(text)).cssRules;
  }
}

// Markup and styles inside template strings are left as written, since their spaces can matter.
export default { printWidth: 100, embeddedLanguageFormatting: "off" };

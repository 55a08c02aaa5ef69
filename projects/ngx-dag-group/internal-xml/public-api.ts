// The entry point `ngx-dag-group/internal-xml`, which is not public. The XML parser does not declare itself free of side
// effects, so a bundler keeps it with any file that imports it. This file can be dropped whole, and the parser with it.
export { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';

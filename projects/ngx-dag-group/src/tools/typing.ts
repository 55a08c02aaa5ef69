const TEXT_FIELDS =
  'textarea, select, [role=textbox], [role=combobox], [role=slider], ' +
  'input:not([type=button], [type=checkbox], [type=submit], [type=reset])';

/** Whether the focused element, or the one in its shadow root, has its own use for arrows, letters and the clipboard. */
export function isTyping(focused: Element): boolean {
  const inner = focused.shadowRoot?.activeElement;
  return inner ? isTyping(inner) : focused.matches(TEXT_FIELDS) || (focused as HTMLElement).isContentEditable === true;
}

export const byId = <Element extends HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element

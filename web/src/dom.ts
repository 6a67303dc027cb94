// Users' text only ever goes into the page as text.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function made<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...content: (string | Node)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...content);
  return element;
}

export function button(act: () => void, ...content: (string | Node)[]): HTMLButtonElement {
  const element = made("button", "", ...content);
  element.type = "button";
  element.addEventListener("click", act);
  return element;
}

/** What the build has put into the page, compressed and in base64. */
export function unpacked(id: string): Promise<ArrayBuffer> {
  const binary = atob(byId(id).textContent);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export const isTouch = matchMedia("(pointer: coarse)");

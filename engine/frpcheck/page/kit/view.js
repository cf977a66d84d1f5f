// Where the user is, which the address holds so that Back and a reload work, and how to ask for a redraw.

export const view = { redraw() {} };

export function place() {
  const query = new URLSearchParams(location.hash.slice(1));
  const permit = query.get("permit");
  const usual = query.has("member") ? "members" : permit ? "overview" : "permits";
  return { permit, screen: query.get("screen") ?? usual, member: query.get("member") ?? "" };
}

/** @param {Record<string, string | null>} parts */
function link(parts) {
  const given = Object.entries(parts).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `#${new URLSearchParams(given)}`;
}

/** @param {string} screen @param {string | null} permit */
export const screenLink = (screen, permit = place().permit) => link({ permit, screen });
/** @param {string} member */
export const memberLink = (member) => link({ permit: place().permit, member });
export const PERMITS = "#screen=permits";

/** @param {string} address @param {boolean} [isInstead] Back then skips the present screen. */
export function go(address, isInstead) {
  if (isInstead) history.replaceState(null, "", address);
  else if (location.hash !== address) history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** An event handler that changes what is shown, and not the work. @param {(event: any) => unknown} change */
export function showing(change) {
  return (/** @type {unknown} */ event) => {
    change(event);
    view.redraw();
  };
}

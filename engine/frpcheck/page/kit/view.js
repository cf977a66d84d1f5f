// Where the user is, which the address holds so that Back and a reload work, and how to ask for a redraw.

export const view = { redraw() {} };

export function place() {
  const query = new URLSearchParams(location.hash.slice(1));
  return { screen: query.get("screen") ?? (query.has("member") ? "members" : "overview"), member: query.get("member") };
}

export const screenLink = (screen) => `#${new URLSearchParams({ screen })}`;
export const memberLink = (member) => `#${new URLSearchParams({ member })}`;

export function go(link) {
  if (location.hash !== link) history.pushState(null, "", link);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** An event handler that changes what is shown, and not the work. */
export function showing(change) {
  return (event) => {
    change(event);
    view.redraw();
  };
}

// What X's two front ends have in common.

export const OWN_HOSTS = /(^|\.)(x|twitter)\.com$/;
// Messages also open in drawers, which float over public pages.
export const MESSAGES = '[data-testid="DMDrawer"], [data-testid="chat-drawer-root"], [data-dm-message-row]';

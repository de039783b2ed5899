// The styles of badges and the panel. They are strings so that drawing never waits for a file.

// Each ink has a contrast of at least 4.5:1 on its tint. The tint is opaque, so that holds on any page.
const SHARED = `
  :host([data-theme="light"]) > * { color-scheme: light; }
  :host([data-theme="dark"]) > * { color-scheme: dark; }
  * { box-sizing: border-box; }
  .low, .against { --ink: light-dark(#a8201a, #ffb0a8); --tint: light-dark(#fdebe9, #451d1b); }
  .mixed { --ink: light-dark(#7a4d00, #f3cb7a); --tint: light-dark(#fdf1d6, #3b2e10); }
  .high, .for { --ink: light-dark(#146239, #8fdcae); --tint: light-dark(#e4f5ea, #14332a); }
  .satire { --ink: light-dark(#6236a8, #d3bcff); --tint: light-dark(#f1eafd, #30254d); }
  .unknown, .neutral, .impact { --ink: light-dark(#4d5966, #b9c3cd); --tint: light-dark(#eef1f4, #2a323b); }
  svg {
    flex: none; width: 1.05em; height: 1.05em; overflow: visible;
    fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round;
  }
  button {
    margin: 0; padding: 0; border: 0; color: inherit; background: none; font: inherit; cursor: pointer;
  }
  :focus-visible { outline: 2px solid light-dark(#1461c9, #8ab8ff); outline-offset: -1px; }
  .chip {
    display: inline-flex; align-items: center; gap: .25em; min-width: 0; padding: 0 .5em 0 .35em; border-radius: 1em;
    color: var(--ink); background: var(--tint); white-space: nowrap;
  }
  .chip span { min-width: 0; overflow-x: clip; text-overflow: ellipsis; }
`;

// A feed holds a thousand badges, so they avoid what is slow to style or makes a layer: `all`, opacity and position.
export const BADGE_STYLE = `${SHARED}
  :host {
    display: inline-flex !important; align-items: center !important; align-self: center !important;
    /* Its margins cancel its height, so that the row it joins never grows. */
    height: calc(var(--credlens-size) * 1.3) !important; margin-block: calc(var(--credlens-size) * -.65) !important;
    vertical-align: middle !important;
    flex: 0 1 auto !important; min-width: calc(var(--credlens-size) * 1.9) !important; max-width: 100% !important;
    margin-inline: 5px 0 !important; padding: 0 !important; border: 0 !important;
    overflow: visible !important;
  }
  :host([data-raised]) { position: relative !important; }
  :host([data-credlens-account]) { flex-shrink: 4 !important; }
  :host([data-quiet]) { flex: none !important; min-width: 0 !important; margin-inline-start: 3px !important; }
  button, .sample {
    display: flex; gap: 4px; min-width: 0; border-radius: 1em;
    font: 400 var(--credlens-size) / 1.3 var(--credlens-font);
  }
  button:hover .chip span, button[aria-expanded="true"] .chip span { text-decoration: underline; }
  .chip.impact { flex-shrink: 1000; min-width: 1.9em; }
  .quiet { flex: none; padding: .125em 0; color: light-dark(#4d596680, #b9c3cd70); background: none; }
  button:is(:hover, :focus-visible, [aria-expanded="true"]) .quiet { color: var(--ink); }
  :host([data-credlens-image]) {
    position: absolute !important; z-index: 2 !important; margin: 0 !important; height: auto !important;
    width: max-content !important; min-width: 0 !important; max-width: var(--credlens-room) !important;
  }
  :host([data-credlens-image][data-raised]) { z-index: 11 !important; }
  :host([data-credlens-image]) button { box-shadow: 0 0 0 1px rgb(0 0 0 / .15); }
  :host([data-credlens-image]) .chip { padding-block: 2px; }
  :host([data-credlens-image]) .quiet { padding: 4px; color: var(--ink); background: var(--tint); opacity: .6; }
  :host([data-credlens-image]) button:is(:hover, :focus-visible, [aria-expanded="true"]) .quiet { opacity: 1; }
  :host([data-narrow]) .chip { padding: 4px; }
  :host([data-narrow]) .chip span { display: none; }
  :host([data-cramped]) { display: none !important; }
  @media print { :host { display: none !important; } }
`;

export const PANEL_STYLE = `${SHARED}
  :host { all: initial !important; display: contents !important; }
  [hidden] { display: none !important; }
  .card {
    --muted: light-dark(#55616d, #a5b0bb); --line: light-dark(#dde2e7, #39434e);
    --accent: light-dark(#1458b8, #93bdff); --paper: light-dark(#fff, #1b2229);
    padding: 18px 20px; border: 1px solid var(--line); border-radius: 12px; overflow-wrap: anywhere;
    color: light-dark(#161c22, #edf0f3); background: var(--paper); font: 14px / 1.4 var(--credlens-font);
  }
  .card[popover] {
    position: fixed; inset: auto; margin: 0; padding: 12px 16px 14px;
    width: min(360px, 100vw - 16px); max-height: calc(100% - 16px);
    overflow: auto; overscroll-behavior: contain; outline: none; box-shadow: 0 8px 28px rgb(0 0 0 / .22);
  }
  header { display: flex; align-items: center; justify-content: space-between; gap: 8px; }
  header .chip { padding-block: 2px; font-size: 13px; font-weight: 600; }
  header button { display: flex; margin-inline-end: -6px; padding: 6px; border-radius: 50%; color: var(--muted); }
  header button:hover { background: var(--line); }
  p, ul { margin: 0; padding: 0; }
  .summary { margin-top: 8px; font-size: 15px; font-weight: 600; }
  h2 { margin: 14px 0 6px; color: var(--muted); font-size: 12px; font-weight: 600; }
  li { display: flex; gap: 8px; margin-top: 6px; }
  li svg { margin-top: .17em; color: var(--ink); }
  a { color: var(--accent); text-underline-offset: 2px; }
  li a { display: block; width: fit-content; font-size: 13px; }
  .figure { display: grid; grid-template-columns: 1fr auto; gap: 4px 12px; margin-top: 8px; font-size: 13px; }
  .figure small { margin-inline-start: .5em; }
  div > .figure { margin-top: 14px; }
  .figure b { font-variant-numeric: tabular-nums; font-weight: 600; }
  .bar { grid-column: 1 / -1; height: 4px; border-radius: 2px; background: var(--line); }
  .bar span { display: block; height: 100%; border-radius: inherit; background: var(--ink); }
  .record { margin-top: 8px; color: var(--muted); font-size: 13px; }
  footer {
    display: flex; justify-content: space-between; gap: 12px; margin-top: 14px; padding-top: 10px;
    border-top: 1px solid var(--line); color: var(--muted); font-size: 12px;
  }
  footer a { flex: none; }
  .actions { font-size: 12px; }
  [role="status"] { color: var(--ink, var(--muted)); }
  [role="status"]:not(:empty), .row:not(:empty), .report { margin-top: 10px; }
  .row { display: flex; align-items: center; gap: 8px; }
  .row button { flex: none; padding: 4px 10px; border: 1px solid var(--line); border-radius: 8px; }
  .row button:is(:hover, [aria-expanded="true"]) { border-color: var(--muted); }
  .row button[aria-disabled] { cursor: progress; }
  .row .main { border-color: var(--accent); color: var(--paper); background: var(--accent); font-weight: 600; }
  small { color: var(--muted); font: inherit; }
  textarea {
    display: block; width: 100%; margin-top: 4px; padding: 6px 8px; border: 1px solid var(--muted); border-radius: 8px;
    color: inherit; background: none; font: inherit; font-size: 14px; resize: none;
  }
`;

import Konva from "konva";
import {
  addCanvas,
  CELL,
  COLUMNS,
  cornerOf,
  iconCanvas,
  ICON_SIZE,
  labelOf,
  VIEW,
  type Contender,
} from "./grid.js";

// Each peer is written the way that its own manual says is fast. What is prepared here is not timed.

const ICON_X = (CELL.width - ICON_SIZE) / 2;

/** Cloned buttons of a fixed size in a grid, added at once, with one listener for them all. */
export async function dom(): Promise<Contender> {
  const icon = new Image(ICON_SIZE, ICON_SIZE);
  icon.src = iconCanvas().toDataURL();
  icon.alt = "";
  await icon.decode();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    main { display: grid; grid-template-columns: repeat(${COLUMNS}, ${CELL.width}px); grid-auto-rows: ${CELL.height}px;
      width: ${VIEW.width}px; height: ${VIEW.height}px; overflow: hidden }
    button { padding: 0; font: 10px monospace }
    img { display: block; margin: auto }`);
  document.adoptedStyleSheets = [sheet];
  return (count) => {
    const grid = document.createElement("main");
    const model = document.createElement("button");
    model.append(icon);
    for (let at = 0; at < count; at++)
      grid.appendChild(model.cloneNode(true) as Element).append(labelOf(at));
    grid.addEventListener("click", () => {});
    return document.body.appendChild(grid);
  };
}

/** One layer, drawn once. Only the background of each button listens, and perfect drawing is off. */
export function konva(): Contender {
  const image = iconCanvas();
  const container = document.body.appendChild(document.createElement("div"));
  const quick = { perfectDrawEnabled: false, listening: false };
  return (count) => {
    const layer = new Konva.Layer();
    for (let at = 0; at < count; at++) {
      const button = new Konva.Group(cornerOf(at));
      button.add(
        new Konva.Rect({ ...quick, ...CELL, fill: "#c4c4c4", stroke: "#6c6c6c", listening: true }),
        new Konva.Image({ ...quick, image, x: ICON_X, y: 6 }),
        new Konva.Text({
          ...quick,
          text: labelOf(at),
          x: 6,
          y: 26,
          fontSize: 10,
          fontFamily: "monospace",
        }),
      );
      layer.add(button);
    }
    return new Konva.Stage({ container, ...VIEW }).add(layer);
  };
}

/** No widgets at all: a face, a bevel, the icon and the label, for those in view. */
export function bare(): Contender {
  const icon = iconCanvas();
  const context = addCanvas().getContext("2d")!;
  const { width, height } = CELL;
  return (count) => {
    context.font = "10px monospace";
    for (let at = 0; at < count && cornerOf(at).y < VIEW.height; at++) {
      const { x, y } = cornerOf(at);
      context.fillStyle = "#c4c4c4";
      context.fillRect(x, y, width, height);
      context.fillStyle = "#e6e6e6";
      context.fillRect(x + 2, y + 2, width - 4, 2);
      context.fillRect(x + 2, y + 2, 2, height - 4);
      context.fillStyle = "#6c6c6c";
      context.fillRect(x + 2, y + height - 4, width - 4, 2);
      context.fillRect(x + width - 4, y + 2, 2, height - 4);
      context.drawImage(icon, x + ICON_X, y + 6);
      context.fillStyle = "black";
      context.fillText(labelOf(at), x + 6, y + 35);
    }
    return context;
  };
}

// npm start: serves the examples, on $PORT or 8000 if that is free.
import { addressOf, serve } from "./server.js";

const server = await serve("examples", Number(process.env.PORT ?? 8000)).catch(() =>
  serve("examples", 0),
);
console.log(`The examples are at ${addressOf(server)}`);

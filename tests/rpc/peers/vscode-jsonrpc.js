// With no arguments it serves the shop on stdio. With a command, it calls that server instead.
import { spawn } from "node:child_process";
import { createMessageConnection, ResponseError } from "vscode-jsonrpc/node";
import { shop } from "./shop.js";

const [command, ...args] = process.argv.slice(2);
if (command) {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  await connection.sendNotification("seen", 4);
  const results = await Promise.all([
    connection.sendRequest("lastSeen"),
    connection.sendRequest("sum", 1, 2, 3),
    connection.sendRequest("search", { text: "é" }).then((orders) => orders.length),
    connection.sendRequest("getOrder", "7").catch(({ code }) => code),
  ]);
  console.log(JSON.stringify(results));
  child.stdin.end();
} else {
  const connection = createMessageConnection(process.stdin, process.stdout);
  const methods = shop((code, message, data) => new ResponseError(code, message, data));
  methods.close = async () => {
    await connection.sendNotification("$/progress", 50, "asking");
    return (await connection
      .sendRequest("customer/confirm", { question: "Sure?" })
      .catch(() => true))
      ? "closed"
      : "still open";
  };
  connection.onRequest((method, params) => methods[method](params));
  connection.onNotification((method, params) => methods[method](params));
  connection.listen();
}

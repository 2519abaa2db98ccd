import { Order } from "@/protocol?interfaces";
import { Python } from "./python";

export default function Page() {
  return (
    <main>
      <h1>{Order.description}</h1>
      <Python />
    </main>
  );
}

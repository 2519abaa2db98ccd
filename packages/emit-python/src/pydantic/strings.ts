import type { Location } from "@typeferry/model";
import { loneSurrogate } from "../diagnostics.ts";
import type { Context } from "../lower/context.ts";

/** Pydantic's core holds strings as UTF-8, and fails on import where one has no such form. */
export function encodable(text: string, context: Context, location: Location): string {
  const whole = text.replace(/\p{Cs}/gu, "\ufffd");
  if (whole !== text) context.warn(loneSurrogate(text, location));
  return whole;
}

/** Defined by the build, from the folder `typeferry`. */
declare const RUNTIME_FILES: Record<string, string>;
declare const RPC_FILES: Record<string, string>;

/** The text of each file of the Python validator, by its path in the package `typeferry`. */
export const runtimeFiles: Record<string, string> = RUNTIME_FILES;

/** Likewise for `typeferry.rpc`, on which generated clients and servers run. */
export const rpcFiles: Record<string, string> = RPC_FILES;

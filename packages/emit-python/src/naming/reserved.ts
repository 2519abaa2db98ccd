const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const KEYWORDS: ReadonlySet<string> = words(`
  False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`);

/**
 * Names that no definition takes. They are the same for every target and every input, so that
 * neither a new type nor a new Python renames anything.
 */
export const MODULE_NAMES: ReadonlySet<string> = words(`
  abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile
  complex delattr dict dir divmod enumerate eval exec filter float format frozendict frozenset
  getattr globals hasattr hash help hex id input int isinstance issubclass iter len list locals map
  max memoryview min next object oct open ord pow print property range repr reversed round set
  setattr slice sorted staticmethod str sum super tuple type vars zip

  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration
  SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError
  UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError
  UnicodeWarning UserWarning ValueError Warning ZeroDivisionError

  builtins collections enum re typing typing_extensions

  TYPE_CHECKING Annotated Any AsyncIterable AsyncIterator Awaitable Callable ClassVar Dict Enum
  Final Generic IntEnum Iterable Iterator List Literal Never NoReturn NotRequired Optional Protocol
  ReadOnly Self Sequence StrEnum Tuple TypeAlias TypeVar TypedDict Union Unpack overload`);

/** What Pydantic output imports or defines for its own use. */
export const PYDANTIC_NAMES: ReadonlySet<string> = words(`
  pydantic pydantic_core core_schema get_args get_origin lru_cache
  BaseModel BeforeValidator ConfigDict Field GetCoreSchemaHandler SerializeAsAny StrictBool
  StrictFloat StrictInt TypeAdapter TypeAliasType ValidatorFunctionWrapHandler WrapValidator
  model_validator ContextVar GetPydanticSchema WithJsonSchema copy_context is_ itemgetter partial
  PydanticUndefinedAnnotation

  JsonInteger JsonNumber NoValue Omittable _Boolean _ExactEnum _KeyedModel _Model _NotNull _Number
  _Rest _T _boolean _canonical _keys _limits _no_value _not_null _number
  JsonDateTime _ABSENT _AS_JSON _Absent _AbsentOrNull _Applied _Counted _DATETIME _EXACT _NUMBER _OMITTED
  _Pickled _above _KEEP_NONE _below _blank _bound _datetime _exact _expect _integer _maximum _minimum
  _tag _tagged _CLOSEST _any_member _closest _distance _Quoting _COPY`);

/** Attributes of `Enum`, `str`, `int` and `float`, which a member of an enum would hide. */
export const ENUM_ATTRIBUTES: ReadonlySet<string> = words(`
  mro name value

  capitalize casefold center count encode endswith expandtabs find format format_map index isalnum
  isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle
  isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind
  rindex rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate
  upper zfill

  as_integer_ratio bit_count bit_length conjugate denominator from_bytes from_number fromhex hex
  imag is_integer numerator real to_bytes`);

/** Attributes of `BaseModel` and its metaclass, and the helpers that a field would hide. */
export const MODEL_ATTRIBUTES: ReadonlySet<string> = words(`
  Config construct copy dict from_orm json mro parse_file parse_obj parse_raw register schema
  schema_json update_forward_refs validate

  model_computed_fields model_config model_construct model_copy model_dump model_dump_json
  model_extra model_fields model_fields_set model_json_schema model_parametrized_name
  model_post_init model_rebuild model_validate model_validate_json model_validate_strings

  JsonInteger JsonNumber NoValue Omittable builtins collections pydantic typing typing_extensions`);

/** Standard modules that hold types, whose imports are grouped apart from those of packages. */
export const STANDARD_MODULES: ReadonlySet<string> = words(`
  abc argparse array ast asyncio builtins calendar collections concurrent contextlib contextvars ctypes
  dataclasses datetime decimal email enum fractions functools html http importlib io ipaddress json logging
  mmap multiprocessing numbers operator os pathlib queue re socket sqlite3 ssl string subprocess sys threading
  time types typing urllib uuid weakref xml zoneinfo`);

"""Prints the time of generated Pydantic models over that of plain ones for the same types."""

from __future__ import annotations

import importlib
import json
from typing import Any, Callable, Literal

import pydantic
from pydantic import BaseModel, Field
from timing import best_times

ROUNDS = 101


class LineItem(BaseModel):
    product_id: str = Field(alias="productId")
    unit_price: float = Field(alias="unitPrice", ge=0)
    count: int
    is_gift: bool = Field(alias="isGift")
    tags: list[str]
    coupon_code: str | None = Field(default=None, alias="couponCode")
    extra_data: Any = Field(default=None, alias="extraData")


class Address(BaseModel):
    city: str
    postal_code: str | None = Field(default=None, alias="postalCode")


class Card(BaseModel):
    type: Literal["card"]
    last_four: str = Field(alias="lastFour")


class Cash(BaseModel):
    type: Literal["cash"]


class Checkout(BaseModel):
    kind: Literal["checkout"]
    order_id: str = Field(alias="orderId")
    status: Literal["open", "paid"]
    line_items: list[LineItem] = Field(alias="lineItems")
    shipping_address: Address | None = Field(alias="shippingAddress")
    payment: Card | Cash = Field(discriminator="type")
    gift_note: str | None = Field(default=None, alias="giftNote")


class Batch(BaseModel):
    checkouts: list[Checkout]


def checkout(n: int) -> object:
    items = [
        {"productId": f"p{i}", "unitPrice": i + 0.5, "count": i, "isGift": False, "tags": ["a"]}
        | ({"couponCode": "SPRING"} if i % 2 else {})
        for i in range(5)
    ]
    return {
        "kind": "checkout",
        "orderId": f"o{n}",
        "status": "paid",
        "lineItems": items,
        "shippingAddress": {"city": "Oslo"},
        "payment": {"type": "card", "lastFour": "4242"} if n % 2 else {"type": "cash"},
    }


def row(style: str) -> list[str]:
    data = {"checkouts": [checkout(n) for n in range(200)]}
    text = json.dumps(data)
    generated = importlib.import_module(f"checkout_{style}").Batch
    ours, plain = generated.model_validate(data), Batch.model_validate(data)
    flags: Any = {"by_alias": True, "exclude_unset": True}
    assert json.loads(ours.model_dump_json()) == json.loads(plain.model_dump_json(**flags)) == data
    pairs: list[list[Callable[[], object]]] = [
        [lambda: generated.model_validate_json(text), lambda: Batch.model_validate_json(text)],
        [lambda: generated.model_validate(data), lambda: Batch.model_validate(data)],
        [ours.model_dump_json, lambda: plain.model_dump_json(**flags)],
        [ours.model_dump_json, lambda: plain.model_dump_json(by_alias=True)],
    ]
    times = [best_times(pair, ROUNDS) for pair in pairs]
    return [style, *(f"{own / other:.2f}x" for own, other in times)]


print(f"Pydantic {pydantic.VERSION}, snake_case. Our time over plain models', best of {ROUNDS}.\n")
print("| Style | Validate text | Validate parsed | Dump | Dump, beside one with nulls |")
print("|---|---|---|---|---|")
for each in ("faithful", "pythonic"):
    print(f"| {' | '.join(row(each))} |", flush=True)

"""What Pydantic's values become on the wire."""

from __future__ import annotations

import datetime
import json
from typing import Any

import pydantic
import pytest

from typeferry import ValidationError, rpc
from typeferry.rpc._protocol.messages import response


class Event(pydantic.BaseModel):
    times: list[datetime.datetime] = pydantic.Field(alias="allTimes")
    note: Any = None


SEND = rpc.PydanticMethod("send", [rpc.Param("event", Event)], structure="whole")


def test_a_naive_datetime_is_sent_with_our_offset():
    naive = datetime.datetime(2020, 1, 2, 3)
    event = Event(allTimes=[naive, naive.replace(tzinfo=datetime.timezone.utc)])
    local, utc = SEND.dump_params([event], True)["allTimes"]
    assert datetime.datetime.fromisoformat(local) == naive.astimezone()
    assert utc == "2020-01-02T03:00:00Z"


def test_what_cannot_be_dumped_is_a_validation_error():
    with pytest.raises(ValidationError, match="event: expected JSON"):
        SEND.dump_params([Event(allTimes=[], note=object())], True)


def test_the_data_of_an_error_may_be_a_model():
    reply = response(1, rpc.RpcError(1, "No.", [Event(allTimes=[])]), True)
    assert json.loads(reply)["error"]["data"] == [{"allTimes": [], "note": None}]

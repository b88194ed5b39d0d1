#!/usr/bin/python3
"""Prints a conformance suite of what Babel gives for the number, currency, unit and date filters.

    scripts/record-babel.py > packages/conformance/suites/extended/babel.json

It needs Debian's python3-babel. Where Babel's CLDR has other data than Node's, babel-differences.json
rewrites Babel's text, and the case accepts both: Babel's first.
"""
import json
import re
from datetime import datetime, timezone
from decimal import Decimal
from pathlib import Path

import babel
from babel import dates, numbers, units

LOCALES = "en_US en_GB en_IN de de_CH fr es it nl pt_BR sv fi pl ru tr ja zh ko".split()
DIFFERENCES = json.loads((Path(__file__).parent / "babel-differences.json").read_text("utf8"))
SPRING = datetime(2007, 4, 1, 15, 30, 5, tzinfo=timezone.utc)
WINTER = datetime(2026, 12, 31, 4, 7, 9, 250000, tzinfo=timezone.utc)


def decimal_cases(locale):
    for number in ["1234", "-1234567.891", "0.0005", "10000.2335"]:
        yield f"{number} | decimal", {}, numbers.format_decimal(Decimal(number), locale=locale)
    yield "12345.5 | decimal: group_separator: false", {}, numbers.format_decimal(
        12345.5, locale=locale, group_separator=False
    )
    for number, pattern in [("-12345.678", "#,##0.00;(#)"), ("0.256", "0.0%"), ("0.256", "0‰"), ("1234.5", "@@#"), ("12345", "0.00E0"), ("0.00123", "00.#E+00")]:
        yield f"{number} | decimal: format: '{pattern}'", {}, numbers.format_decimal(Decimal(number), pattern, locale)
    text = numbers.format_decimal(Decimal("1234567.25"), locale=locale)
    yield "text | decimal", {"text": text, "input_locale": locale, "locale": "en_US"}, numbers.format_decimal(
        numbers.parse_decimal(text, locale), locale="en_US"
    )


def currency_cases(locale):
    for number, code in [("1234.5", "USD"), ("-1234567.895", "EUR"), ("1234.5", "JPY"), ("1234.5", "CHF")]:
        yield f"{number} | currency", {"currency_code": code}, numbers.format_currency(Decimal(number), code, locale=locale)
    for name, pattern, uses_digits in [
        ("money", None, True),
        ("money_with_currency", "¤#,##0.00 ¤¤", True),
        ("money_without_currency", "#,##0.00", True),
        ("money_without_trailing_zeros", "¤#,###", False),
    ]:
        yield f"9876.5 | {name}", {"currency_code": "EUR"}, numbers.format_currency(
            Decimal("9876.5"), "EUR", pattern, locale, currency_digits=uses_digits
        )
    yield "2 | currency: format: '0.00 ¤¤¤'", {}, numbers.format_currency(2, "USD", "0.00 ¤¤¤", locale)


def unit_cases(locale):
    for length in ["long", "short", "narrow"]:
        yield f"12 | unit: 'length-meter', length: '{length}'", {}, units.format_unit(12, "length-meter", length, locale=locale)
    for number, code in [(1, "duration-hour"), (1234.5, "mass-kilogram"), (3, "power-kilowatt")]:
        yield f"{number} | unit: '{code}'", {}, units.format_unit(number, code, locale=locale)
    yield "12 | unit: 'liter', format: '0.00'", {}, units.format_unit(12, "volume-liter", format="0.00", locale=locale)
    for top, bottom in [("kilometer", "hour"), ("kilowatt", "hour"), ("gram", "liter")]:
        yield f"150 | unit: '{top}', denominator_unit: '{bottom}'", {}, units.format_compound_unit(
            150, top, 1, bottom, locale=locale
        )
    yield "32.5 | unit: 'ton', denominator: 15, denominator_unit: 'hour'", {}, units.format_compound_unit(
        32.5, "ton", 15, "hour", locale=locale
    )
    yield "10 | unit: 'liter', denominator: 4", {}, units.format_compound_unit(10, "liter", 4, locale=locale)


def datetime_cases(locale):
    def case(time, zone, form):
        text = dates.format_datetime(time, form, dates.get_timezone(zone), locale)
        return "time | datetime: format: format", {"time": time.isoformat(), "timezone": zone, "format": form}, text

    for style in ["short", "medium", "long", "full"]:
        yield case(SPRING, "UTC", style)
    yield case(WINTER, "America/New_York", "full")
    for pattern in ["EEEE, d MMMM y 'at' HH:mm", "EEE d MMM yy", "LLLL", "h:mm a", "y G", "QQQ, QQQQ", "zzzz"]:
        yield case(SPRING, "Europe/Paris", pattern)
    yield case(WINTER, "Asia/Kolkata", "yyyy-MM-dd'T'HH:mm:ss.SSS Z ZZZZZ xxx, D F k K")


def record():
    for locale in LOCALES:
        for cases in [decimal_cases, currency_cases, unit_cases, datetime_cases]:
            for markup, data, text in cases(locale):
                current = text
                for change in DIFFERENCES:
                    if locale in change["locales"] and change["filter"] in markup:
                        current = re.sub(change["babel"], change["now"], current)
                details = "".join(f", {data[key]}" for key in ["currency_code", "timezone", "format"] if key in data)
                yield {
                    "name": f"{locale}: {markup}{details}",
                    "template": f"{{{{ {markup} }}}}",
                    "data": {"locale": locale, **data},
                    **({"result": text} if current == text else {"results": [text, current]}),
                }


description = f"Recorded from Babel {babel.__version__} by scripts/record-babel.py."
lines = ",\n".join("    " + json.dumps(case, ensure_ascii=False, separators=(",", ":")) for case in record())
print(f'{{\n  "description": "{description}",\n  "tests": [\n{lines}\n  ]\n}}')

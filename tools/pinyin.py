#!/usr/bin/env python3
"""Writes fonts/pinyin.txt to standard output, from Unihan_Readings.txt.bz2.

Debian's unicode-data has that file in /usr/share/unicode.
"""

import bz2
import sys
import unicodedata

HEADER = """\
; Pinyin without tones for U+4E00 to U+9FFF, with v for u with a diaeresis. Written by
; tools/pinyin.py from the kMandarin field of the Unihan database, Unicode {version}.
; Copyright Unicode, Inc. Used under the Unicode licence, https://www.unicode.org/license.txt.
;
; A line has a syllable and its characters, or two syllables and the words that are read so.
"""

# Unihan gives these their reading as particles or verbs, which names and titles seldom have.
READINGS = {"地": "di", "长": "chang", "長": "chang", "什": "shi", "卜": "bu"}

# Common words in which a character does not have its usual reading.
WORDS = {
    "bi lu": "秘鲁 秘魯",
    "chao xian": "朝鲜 朝鮮",
    "cheng du": "成都",
    "cheng zhang": "成长 成長",
    "chong qi": "重启 重啟",
    "chong qing": "重庆 重慶",
    "chong xin": "重新",
    "chong zhi": "重置",
    "du shi": "都市",
    "jing du": "京都",
    "shen me": "什么 什麼",
    "shou du": "首都",
    "shui jiao": "睡觉 睡覺",
    "tiao jie": "调节 調節",
    "tiao zheng": "调整 調整",
    "kong tiao": "空调 空調",
    "xi zang": "西藏",
    "xia men": "厦门 廈門",
    "yin hang": "银行 銀行",
    "yin yue": "音乐 音樂",
    "yue dui": "乐队 樂隊",
    "zhang da": "长大 長大",
}


def plain(reading: str) -> str:
    letters = unicodedata.normalize("NFD", reading).replace("u\u0308", "v")
    return "".join(letter for letter in letters if letter.isascii())


def main(path: str) -> None:
    version = ""
    characters: dict[str, str] = {}
    with bz2.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            fields = line.split()
            if line.startswith("# Unicode version:"):
                version = fields[-1]
            elif line.startswith("U+") and fields[1] == "kMandarin":
                character = chr(int(fields[0][2:], 16))
                if not "\u4e00" <= character <= "\u9fff":
                    continue
                syllable = READINGS.get(character, plain(fields[2]))
                characters[syllable] = characters.get(syllable, "") + character
    print(HEADER.format(version=version))
    for entry in sorted(characters.items()) + sorted(WORDS.items()):
        print(*entry)


if __name__ == "__main__":
    main(sys.argv[1])

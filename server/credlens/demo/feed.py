"""What the demo's reader sees. Every name and site is invented, and each post shows another kind of evidence."""

from dataclasses import dataclass

from credlens.records import FactCheck, Headline

PLATFORM = "demo"
RATINGS = {
    "harbourtimes.example": (92, None),
    "northwire.example": (86, None),
    "valleypost.example": (78, None),
    "dailybuzzer.example": (50, None),
    "truthsiren.example": (9, "fake"),
    "wakeupnow.example": (18, "conspiracy"),
    "thegullet.example": (60, "satire"),
}
PEOPLE = {
    "harbour_desk": "Harbour Desk",
    "wide_awake": "Wide Awake",
    "ferry_watcher": "Ferry Watcher",
    "allotment_diary": "Allotment Diary",
    "town_chatter": "Town Chatter",
    "night_owl": "Night Owl",
    "echo_03": "Echo 03",
}


@dataclass(frozen=True)
class FeedPost:
    id: str
    author: str
    minutes_ago: int
    text: str
    link: str | None = None
    picture: str | None = None
    picture_text: str | None = None
    note: str | None = None
    likes: int = 12


FEED = [
    FeedPost(
        "1",
        "wide_awake",
        14,
        "What the council does not want you to read before Thursday's election.",
        "https://truthsiren.example/2026/ballots-found-in-the-river",
        likes=640,
    ),
    FeedPost(
        "2", "ferry_watcher", 25, "The central bank has cut interest rates to 3 percent as inflation eases.", likes=2100
    ),
    FeedPost(
        "3",
        "town_chatter",
        40,
        "Drinking hot salt water every hour cures the flu virus in one day. Doctors admit it!",
        likes=5400,
    ),
    FeedPost(
        "14",
        "ferry_watcher",
        45,
        "My aunt swears that hot salt water cures the flu in a day. It does nothing of the kind, so see a doctor.",
        likes=260,
    ),
    FeedPost("4", "allotment_diary", 55, "First frost this morning. The leeks do not seem to mind."),
    FeedPost(
        "5",
        "night_owl",
        70,
        "Seagull elected harbour master after promising chips for all.",
        "https://thegullet.example/2026/seagull-elected-harbour-master",
        likes=310,
    ),
    FeedPost(
        "6",
        "echo_03",
        85,
        "Shocking secret plan to seize the lighthouse exposed. Share before it is deleted!",
        "https://localleaks.example/2026/secret-plan-for-the-lighthouse",
        likes=95,
    ),
    FeedPost(
        "7",
        "town_chatter",
        100,
        "Three balloons over the hills tonight. Nobody knows who sent them.",
        picture="balloons.jpg",
        picture_text="Three identical balloons over hills",
    ),
    FeedPost(
        "8",
        "harbour_desk",
        120,
        "The council's budget for next year, line by line.",
        "https://harbourtimes.example/2026/council-budget-line-by-line",
        likes=48,
    ),
    FeedPost(
        "9",
        "ferry_watcher",
        140,
        "This story is fake, please stop sharing it.",
        "https://wakeupnow.example/2026/the-ferry-tracks-your-phone",
    ),
    FeedPost(
        "10",
        "night_owl",
        170,
        "Ten signs that your kettle is plotting against you.",
        "https://dailybuzzer.example/2026/ten-signs-about-your-kettle",
    ),
    FeedPost(
        "11",
        "town_chatter",
        200,
        "The bridge is closing for good next week.",
        note="The bridge closes for two nights of repairs, and then reopens.",
    ),
    FeedPost(
        "12",
        "wide_awake",
        230,
        "The valley right now. Why is nobody reporting this?",
        picture="red-sky.jpg",
        picture_text="Hills under a red sky",
    ),
    FeedPost(
        "13", "night_owl", 260, "The view from my window.", picture="violet.png", picture_text="Violet hills at night"
    ),
]


def news(now: float) -> list[Headline | FactCheck]:
    return [
        Headline(
            "https://harbourtimes.example/2026/rates-cut",
            "Central bank cuts interest rates to 3 percent as inflation eases",
            now - 3000,
        ),
        Headline(
            "https://northwire.example/2026/bank-cuts-rates",
            "Central bank cuts interest rates to 3 percent",
            now - 4000,
        ),
        Headline(
            "https://valleypost.example/2026/interest-rates",
            "Inflation eases, and the central bank cuts interest rates to 3 percent",
            now - 2500,
        ),
        Headline(
            "https://harbourtimes.example/2026/school-opens", "New primary school opens by the old docks", now - 9000
        ),
        FactCheck(
            "https://checkdesk.example/2026/salt-water-and-flu",
            "Drinking hot salt water every hour cures the flu virus in one day.",
            "Does hot salt water cure the flu?",
            "False",
            "Check Desk",
            now - 86_400,
        ),
    ]

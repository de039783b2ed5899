"""Checking an image while somebody waits. A full check is stored, so that its report has an address."""

import threading
import time
from contextlib import suppress
from functools import cached_property

from cachetools import LRUCache
from pydantic import ValidationError

from credlens.claims.items import Query
from credlens.errors import CredlensError
from credlens.images.decoding import preview
from credlens.images.examine import Examined, examine
from credlens.images.findings import ImageFindings
from credlens.images.fingerprint import is_current
from credlens.settings import Settings
from credlens.store import images
from credlens.store.image_index import ImageIndex
from credlens.verdicts.claims import claim_findings
from credlens.verdicts.images import ImageAnswer, image_answer
from credlens.verdicts.judge import Judge
from credlens.verdicts.wording import page_of

DAY = 86_400
_KEPT_FAST_CHECKS = 500


class ImageChecks:
    def __init__(self, settings: Settings, judge: Judge) -> None:
        self._settings, self._judge, self._store = settings, judge, judge.store
        self._index = ImageIndex(judge.store)
        self._glanced: LRUCache[str, Examined] = LRUCache(_KEPT_FAST_CHECKS)
        self._lock = threading.Lock()
        # A full check takes two cores, and the largest image 900 MB.
        self._one_at_a_time = threading.Lock()

    def check(self, content: bytes, fast: bool = False) -> ImageAnswer:
        """A fast check, as for a feed's badge, reads no text and stores nothing."""
        image_id = images.id_of(content)
        if stored := self._stored(image_id):
            return self._answer(image_id, stored, has_page=True)
        if fast:
            return self._answer(image_id, self._glance(image_id, content), has_page=False)
        examined = self._examine(content, fast=False)
        now, thumbnail = time.time(), preview(content, images.THUMBNAIL_SIDE)
        kept_until = now + self._settings.upload_days * DAY
        image = images.StoredImage(image_id, None, None, None, examined.fingerprint, thumbnail, now, kept_until)
        with self._store.write() as connection:
            images.save_upload(connection, image, content, examined.findings.model_dump_json())
        return self._answer(image_id, examined, has_page=True)

    def report(self, image_id: str) -> ImageAnswer | None:
        """Of an earlier check, with what has been learned since."""
        if stored := self._stored(image_id):
            return self._answer(image_id, stored, has_page=True)
        with self._store.read() as connection:
            content = images.content_of(connection, image_id)
        return self.check(content) if content else None

    def _examine(self, content: bytes, fast: bool) -> Examined:
        with self._one_at_a_time:
            return examine(content, fast=fast, trust_anchors=self._trust_anchors)

    @cached_property
    def _trust_anchors(self) -> str | None:
        try:
            return self._settings.trust_anchors.read_text("utf-8-sig") if self._settings.trust_anchors else None
        except (OSError, ValueError) as error:
            raise CredlensError(f"the setting trust_anchors names a file that cannot be read: {error}") from None

    def _stored(self, image_id: str) -> Examined | None:
        """None also where another version made the analysis, which is then made again."""
        with self._store.read() as connection:
            analysis, image = (
                images.analysis_of(connection, image_id),
                images.find(connection, [image_id]).get(image_id),
            )
        with suppress(ValidationError):
            if analysis and image and is_current(image.fingerprint):
                return Examined(ImageFindings.model_validate_json(analysis), image.fingerprint)
        return None

    def _glance(self, image_id: str, content: bytes) -> Examined:
        with self._lock:
            examined = self._glanced.get(image_id)
        examined = examined or self._examine(content, fast=True)
        with self._lock:
            self._glanced[image_id] = examined
        return examined

    def _answer(self, image_id: str, examined: Examined, has_page: bool) -> ImageAnswer:
        claims = []
        if text := examined.findings.text:
            self._judge.matcher.index.catch_up()
            if matched := self._judge.matcher.match([Query(text)])[0]:
                claims = claim_findings(matched, self._judge.ratings, (), disputing=False)
        seen = self._index.find(image_id, examined.fingerprint)
        page = page_of("images", image_id) if has_page else None
        return image_answer(image_id, examined.findings, seen, self._judge.decisions, claims, page)

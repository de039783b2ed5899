"""Text to matching headlines and fact-checks, and to a topic. Import each name from its module.

items.Item                 a headline or a fact-check, with its stored embedding if it has one
items.Query                a post's text and time
items.Findings             a post's topic, its five best `matches`, confident `evidence`, and the `checks` it is about
items.Match                an item, its similarity, its stance, and whether it is `confident` enough to be evidence
items.THRESHOLD, CLOSE     the similarities from which a match has a stance, and is seldom of another story
post_stance.post_stance    whether a post asserts a claim, rejects it, or is unclear; link_stance does so for its link
models.model_faults        which of the stance and multilingual models cannot be used, and why
encoder.load_encoder       the sentence model from a folder or the Hugging Face cache, or None; never the network
encoder.find_model         whether a model is on this machine, without loading it
encoder.TOKENIZER_FILE     with the first of encoder.WEIGHT_FILES that exists, all that a download must fetch
index.ClaimIndex           thread-safe: add, remove, pending, embed_pending, search(queries, extra)
embeddings.embed_items     the bytes to store for items, without an index
topics.TopicClassifier     classify(texts), without an index
disputes.disputes_link     whether a post calls what it links to or quotes untrue; needs no model and no numpy
keywords.keywords          a post's few telling words, for a news or fact-check search
ratings.classify_rating    a fact-checker's own words as false, mixed, true or unrated
"""

import type { Article, Blog, Given, Page } from "../store/records.js";
import { distinctNames } from "../store/sorting.js";
import { Listing } from "../values/listing.js";
import { ImageDrop } from "../values/picture.js";
import { handleOf } from "../values/urls.js";
import { DEFAULTS, RECORD, ResourceDrop, VISIT } from "./record.js";
import type { Visit } from "./visit.js";

const COMMENTING: Given = { "comments_enabled?": true, "moderated?": true };

export class PageDrop<Source extends Page = Page> extends ResourceDrop<Source> {
  get object_type(): string {
    return "page";
  }

  get url(): string {
    return this[VISIT].url("pages", this.handle);
  }

  get content(): string {
    return this[RECORD].body;
  }

  get author(): string {
    return this[RECORD].author;
  }
}

export class PolicyDrop extends ResourceDrop<Page> {
  get url(): string {
    return this[VISIT].url("policies", this.handle);
  }

  get body(): string {
    return this[RECORD].body;
  }
}

export class ArticleDrop extends PageDrop<Article> {
  #comments: Listing | undefined;

  override get [DEFAULTS](): Given {
    return COMMENTING;
  }

  override get object_type(): string {
    return "article";
  }

  override get handle(): string {
    return `${this[RECORD].blogHandle}/${this[RECORD].handle}`;
  }

  override get url(): string {
    return this[VISIT].url("blogs", this[RECORD].blogHandle, this[RECORD].handle);
  }

  get excerpt(): string {
    return this[RECORD].excerpt;
  }

  get excerpt_or_content(): string {
    return this.excerpt || this.content;
  }

  get image(): ImageDrop | undefined {
    const { image, title } = this[RECORD];
    return image && new ImageDrop({ ...image, alt: image.alt ?? title });
  }

  get tags(): readonly string[] {
    return this[RECORD].tags;
  }

  get user(): unknown {
    return this[RECORD].given.user ?? { name: this.author };
  }

  get comments(): readonly unknown[] {
    this.#comments ??= Listing.of(this[RECORD].comments, ({ createdAt, ...comment }) => ({
      ...comment,
      created_at: createdAt,
      updated_at: createdAt,
      status: "published",
      url: `${this.url}#${comment.id}`,
    }));
    return this.#comments.items;
  }

  get comments_count(): number {
    return this[RECORD].comments.length;
  }

  get comment_post_url(): string {
    return `${this.url}/comments`;
  }
}

export class BlogDrop extends ResourceDrop<Blog> {
  readonly #shown: readonly Article[];
  readonly #listing: Listing<ArticleDrop>;
  readonly #current: Article | undefined;

  /** On its own page, it shows the articles that have all the tags. On an article's page, it knows that one. */
  constructor(blog: Blog, visit: Visit, tagHandles: readonly string[] = [], current?: Article) {
    super(blog, visit);
    this.#shown = blog.articles.filter(({ tags }) => tagHandles.every((handle) => tags.map(handleOf).includes(handle)));
    this.#listing = Listing.of(this.#shown, (article) => visit.drop(ArticleDrop, article));
    this.#current = current;
  }

  override get [DEFAULTS](): Given {
    return COMMENTING;
  }

  get url(): string {
    return this[VISIT].url("blogs", this.handle);
  }

  get articles(): readonly ArticleDrop[] {
    return this.#listing.items;
  }

  get articles_count(): number {
    return this.#shown.length;
  }

  get tags(): string[] {
    return distinctNames(this.#shown.flatMap(({ tags }) => tags));
  }

  get all_tags(): string[] {
    return distinctNames(this[RECORD].articles.flatMap(({ tags }) => tags));
  }

  /** The next one is the older. */
  get next_article(): ArticleDrop | undefined {
    return this.#neighbour(1);
  }

  get previous_article(): ArticleDrop | undefined {
    return this.#neighbour(-1);
  }

  #neighbour(step: number): ArticleDrop | undefined {
    const article = this.#current && this.#shown[this.#shown.indexOf(this.#current) + step];
    return article && this[VISIT].drop(ArticleDrop, article);
  }
}

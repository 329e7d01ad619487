using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>The README, or a page of docs/.</summary>
internal sealed class Page
{
    private static readonly MarkdownPipeline AsOnGitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document;

    /// <param name="name">Its path from the top of the checkout.</param>
    public Page(string name) => (Name, document) = (name, Markdown.Parse(File.ReadAllText(Repository.PathOf(name)), AsOnGitHub));

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order().Prepend("README.md");

    public string Name { get; }

    public IEnumerable<Listing> Listings => document.Descendants<FencedCodeBlock>()
        .Select(block => new Listing(block.Info ?? "", block.Arguments ?? "", $"{block.Lines}\n".ReplaceLineEndings("\n")));

    public IEnumerable<string> InlineCode => document.Descendants<CodeInline>().Select(code => code.Content);

    public IEnumerable<string> Links => document.Descendants<LinkInline>().Select(link => link.Url ?? "");

    public IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>The inline code in the last column of each table whose last heading is this.</summary>
    public IEnumerable<string> CodeUnder(string heading) =>
        from table in document.Descendants<Table>()
        let cells = table.Cast<TableRow>().Select(row => row[^1]).ToList()
        where cells[0].Descendants<LiteralInline>().Any(text => text.Content.ToString() == heading)
        from code in cells.SelectMany(cell => cell.Descendants<CodeInline>())
        select code.Content;

    public string FirstListing(string language) => Listings.First(listing => listing.Language == language).Text;
}

/// <param name="Note">What follows the language on the opening fence, which readers do not see.</param>
internal sealed record Listing(string Language, string Note, string Text);

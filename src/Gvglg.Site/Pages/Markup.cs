namespace Gvglg.Site.Pages;

/// <summary>Pieces that several pages use.</summary>
public static class Markup
{
    public static Html If(bool condition, Html markup) => condition ? markup : Html.Empty;

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Capital(string name) => name is [] ? name : char.ToUpperInvariant(name[0]) + name[1..];

    public static string Uncapitalised(this string phrase) => phrase is [] ? phrase : char.ToLowerInvariant(phrase[0]) + phrase[1..];

    public static Html Options(IEnumerable<string> names, string? chosen = null) =>
        Html.Of($"{names.Select(name => Html.Of($"<option{(name == chosen ? " selected" : "")}>{name}</option>"))}");

    /// <summary>A cell that is a number, or a <see cref="Figure"/>, is set to the right, and so is its heading.</summary>
    public static Html Table(string[] headings, IEnumerable<object?[]> rows)
    {
        var all = rows.ToList();
        var aligns = headings.Select((_, column) => all.Exists(row => row[column] is IFormattable or Figure) ? "number" : "text").ToList();
        return Html.Of($"""
            <div class="scroll" tabindex="0"><table>
            <thead><tr>{headings.Select((heading, column) => Html.Of($"<th class='{aligns[column]}'>{heading}</th>"))}</tr></thead>
            <tbody>{all.Select(row => Html.Of($"<tr>{row.Select(Cell)}</tr>"))}</tbody>
            </table></div>
            """);

        Html Cell(object? value, int column) => Html.Of($"<td class='{aligns[column]}' data-label='{headings[column]}'>{value}</td>");
    }

    /// <summary>A row of large numbers with their names.</summary>
    public static Html Tallies(params (object Value, string Name)[] tallies) =>
        Html.Of($"<ul class='tallies'>{tallies.Select(tally => Html.Of($"<li><b>{tally.Value:N0}</b> {tally.Name}</li>"))}</ul>");

    /// <summary>A tally of things that take an s.</summary>
    public static (object Value, string Name) Counted(int count, string noun, string more = "") =>
        (count, $"{noun}{(count == 1 ? "" : "s")} {more}".TrimEnd());

    public static Html Steps(params (string Title, string Text)[] steps) =>
        Html.Of($"<ol class='steps'>{steps.Select(step => Html.Of($"<li><h3>{step.Title}</h3><p>{step.Text}</p></li>"))}</ol>");

    /// <summary>A link with a picture, for a list of class "cards".</summary>
    public static Html Card(string? address, string? picture, string title, Html detail)
    {
        var image = picture is null ? Html.Of($"<span>No picture</span>") : Html.Of($"<img src='{picture}' alt='' loading='lazy'>");
        var link = address is null ? Html.Empty : Html.Of($" href='{address}'");
        return Html.Of($"<li><a class='card'{link}><div class='picture'>{image}</div><h3>{title}</h3><p>{detail}</p></a></li>");
    }

    public static IResult AsResult(string page) => Results.Content(page, "text/html; charset=utf-8");
}

/// <summary>A number that is already written out.</summary>
public sealed record Figure(string Text)
{
    public override string ToString() => Text;
}

using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Gvglg.Rendering.Reports;

/// <summary>Markup. In <c>Html.Of($"...")</c> every value is escaped unless it is markup itself, so a user's text stays text.</summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(Builder builder) => new(builder.ToString());

    /// <summary>Text of our own, such as a style sheet, as it is.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => markup;

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(object? value, string? format = null) => text.Append(value switch
        {
            Html html => html.markup,
            IEnumerable<Html> parts => string.Join('\n', parts),
            IFormattable number => WebUtility.HtmlEncode(number.ToString(format, CultureInfo.InvariantCulture)),
            _ => WebUtility.HtmlEncode(value?.ToString()),
        });

        public override string ToString() => text.ToString();
    }
}

using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Gvglg.Rendering.Reports;

/// <summary>Markup. In <c>Html.Of($"...")</c> every value is escaped unless it is markup itself, so a user's text stays text.</summary>
public sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    /// <summary>No markup.</summary>
    public static Html Empty { get; } = new("");

    /// <summary>The markup of an interpolated string.</summary>
    public static Html Of(Builder builder) => new(builder.ToString());

    /// <summary>Text of our own, such as a style sheet, as it is.</summary>
    public static Html Trusted(string markup) => new(markup);

    /// <inheritdoc/>
    public override string ToString() => markup;

    /// <summary>Escapes the values of an interpolated string.</summary>
    [InterpolatedStringHandler]
    public readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

        /// <summary>Adds markup.</summary>
        public void AppendLiteral(string literal) => text.Append(literal);

        /// <summary>Adds a value as text, unless it is markup.</summary>
        public void AppendFormatted(object? value, string? format = null) => text.Append(value switch
        {
            Html html => html.markup,
            IEnumerable<Html> parts => string.Join('\n', parts),
            IFormattable number => WebUtility.HtmlEncode(number.ToString(format, CultureInfo.InvariantCulture)),
            _ => WebUtility.HtmlEncode(value?.ToString()),
        });

        /// <inheritdoc/>
        public override string ToString() => text.ToString();
    }
}

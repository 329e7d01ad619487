using Gvglg.Evaluation;
using Gvglg.Rendering.Drawing;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Reports;

/// <summary>Where one player walked and died, as SVG over the page's picture of the level.</summary>
internal static class HeatMap
{
    /// <summary>The id of the page's SVG image of the level, one unit to a tile.</summary>
    public const string LevelId = "level";

    public static Html Of(Level level, string player, PlayTrace trace)
    {
        int mostVisits = Math.Max(1, trace.Visits.Max()), deaths = trace.Deaths.Sum();
        var tiles = Enumerable.Range(0, trace.Visits.Count)
            .Select(tile => (X: tile % level.Width, Y: tile / level.Width, Visits: trace.Visits[tile], Deaths: trace.Deaths[tile]));

        // Logarithmic, or one tile on which a player dithers would leave all others pale.
        var walked = tiles.Where(tile => tile.Visits > 0).Select(tile =>
            Square(tile.X, tile.Y, ColourRamp.Heat.At(Math.Log(tile.Visits) / Math.Log(Math.Max(2, mostVisits))), tile.Visits));
        var died = tiles.Where(tile => tile.Deaths > 0).Select(tile => Cross(tile.X, tile.Y, (double)tile.Deaths / deaths, tile.Deaths));
        return Html.Of($"""
            <figure>
            <svg viewBox="0 0 {level.Width} {level.Height}" role="img" aria-label="Where {player} walked and died">
            <use href="#{LevelId}" class="faded"/>
            {walked}
            {died}
            </svg>
            <figcaption><b>{player}</b> <span>1 <i class="ramp" style="background: {ColourRamp.Heat.ToCss()}"></i> {mostVisits:N0} ticks on a tile</span>
            <span>{deaths:N0} {(deaths == 1 ? "death" : "deaths")}{(deaths > 0 ? " (✕)" : "")}</span></figcaption>
            </figure>
            """);
    }

    private static Html Square(int x, int y, Colour colour, int visits) => Html.Of($"""
        <rect x="{x + 0.06:0.##}" y="{y + 0.06:0.##}" width=".88" height=".88" rx=".16" fill="{colour}"><title>ticks here: {visits}</title></rect>
        """);

    private static Html Cross(int x, int y, double share, int deaths) => Html.Of($"""
        <g transform="translate({x + 0.5} {y + 0.5}) scale({0.26 + (0.2 * Math.Sqrt(share)):0.##})"><title>deaths here: {deaths}</title>
        <circle r="1"/><path d="M-.4-.4.4.4M.4-.4-.4.4"/></g>
        """);
}

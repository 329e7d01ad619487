using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Levels;

/// <summary>A level on a contact sheet.</summary>
public sealed record SheetEntry(TileSet Tiles, Level Level, string Caption);

/// <summary>Many levels, of one game or of several, side by side.</summary>
public sealed record ContactSheet(IReadOnlyList<SheetEntry> Entries)
{
    private const int CellWidth = 480;
    private const int CellHeight = 360;
    private const int SmallestLegibleTile = 8;
    private const int CaptionSize = 13;

    /// <summary>Unless given, each level gets the tile that fits it to a cell of the sheet.</summary>
    public int? TileSize { get; init; }

    /// <summary>Unless given, as many as make the sheet roughly square.</summary>
    public int? Columns { get; init; }

    public bool HasLegends { get; init; }

    public Canvas Draw()
    {
        int width = Entries.Max(entry => entry.Level.Width * TileOf(entry)), height = Entries.Max(entry => entry.Level.Height * TileOf(entry));
        LevelPicture.RequireRoom((long)width * height * Entries.Count);
        var columns = Columns ?? (int)Math.Ceiling(Math.Sqrt((double)Entries.Count * height / width));
        return Collage.Grid([.. Entries.Select(Cell)], columns).Framed();
    }

    private int TileOf(SheetEntry entry) => TileSize ?? Math.Max(SmallestLegibleTile, LevelPicture.TileToFit(entry.Level, CellWidth, CellHeight));

    private Canvas Cell(SheetEntry entry)
    {
        var picture = LevelPicture.Draw(entry.Tiles, entry.Level, TileOf(entry));
        var caption = Font.Fit(entry.Caption, CaptionSize, Math.Max(picture.Width, CellWidth / 2));
        return (HasLegends ? picture.WithLegend(entry.Tiles, entry.Level) : picture).Captioned(caption, CaptionSize);
    }
}

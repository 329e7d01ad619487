using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Sketches;

/// <summary>
/// Makes a sketch playable with few changes: it drops surplus tiles, opens the fewest walls, and adds what is missing.
/// A special tile moves only when locked walls shut it in.
/// </summary>
internal sealed class SketchMending
{
    private readonly SketchBrief brief;
    private readonly char[] tiles;
    private readonly TileGraph diggable;

    private SketchMending(SketchBrief brief)
    {
        (this.brief, tiles) = (brief, brief.Sketch.Tiles.ToCharArray());
        diggable = TileGraph.Grid(brief.Sketch.Width, brief.Sketch.Height, [.. tiles.Select((tile, at) => tile != Sketch.Impassable || IsFree(at))]);
    }

    private Sketch Current => new(brief.Sketch.Width, new string(tiles));

    private IEnumerable<int> Specials => Enumerable.Range(0, tiles.Length).Where(tile => Sketch.IsSpecial(tiles[tile]));

    /// <exception cref="InputException">The locks leave no way.</exception>
    public static Sketch Mend(SketchBrief brief)
    {
        var mending = new SketchMending(brief);
        var lifted = mending.LiftShutIn();
        foreach (var count in brief.Counts)
        {
            mending.DropSurplus(count);
        }

        mending.Connect();
        foreach (var count in brief.AllCounts)
        {
            var before = mending.CountOf(count.Letter) + lifted.Count(letter => letter == count.Letter);
            while (mending.CountOf(count.Letter) < Math.Clamp(before, count.Minimum, count.Maximum))
            {
                mending.Add(count.Letter);
            }
        }

        return mending.Current;
    }

    private bool IsFree(int tile) => !brief.Locked.Contains(tile);

    private int CountOf(char letter) => tiles.AsSpan().Count(letter);

    /// <summary>Takes up the special tiles to which no digging leads, and returns their letters.</summary>
    private List<char> LiftShutIn()
    {
        if (!Specials.Any())
        {
            return [];
        }

        var specials = Specials.ToList();
        var search = new BreadthFirstSearch();
        var anchor = specials.MaxBy(tile => (!IsFree(tile), specials.Count(search.Run(diggable, tile).Reaches)));
        search.Run(diggable, anchor);
        var shutIn = specials.FindAll(tile => !search.Reaches(tile));
        if (!shutIn.TrueForAll(IsFree))
        {
            throw new InputException("Locked walls part locked special tiles. Unlock a wall between them, or one of the tiles.");
        }

        var letters = shutIn.ConvertAll(tile => tiles[tile]);
        shutIn.ForEach(tile => tiles[tile] = Sketch.Empty);
        return letters;
    }

    // Those that are cut off go first, which may spare a tunnel.
    private void DropSurplus(TileCount count)
    {
        while (CountOf(count.Letter) > count.Maximum)
        {
            var spare = SketchBrief.RegionsOf(Current).SelectMany(region => region).LastOrDefault(tile => tiles[tile] == count.Letter && IsFree(tile), -1);
            tiles[spare >= 0 ? spare : throw new InputException($"More than {count.Maximum} of {count.Letter} are locked. Unlock some.")] = Sketch.Empty;
        }
    }

    private void Connect()
    {
        while (SketchBrief.RegionsOf(Current) is { Count: > 1 } regions)
        {
            foreach (var wall in Tunnels.WallsBetween(Current, diggable, [.. regions.Take(Tunnels.MostEnds).Select(region => region[0])]))
            {
                tiles[wall] = Sketch.Empty;
            }
        }
    }

    /// <summary>Puts a tile where it can be reached, far from its like: on empty ground if there is any, or else in the side of a wall.</summary>
    private void Add(char letter)
    {
        var graph = Current.ToGraph();
        int[] specials = [.. Specials], alike = [.. Current.TilesOf($"{letter}")];
        var distances = graph.Search(alike.Length > 0 ? alike : specials).Distances.ToArray();
        var reached = specials.Length > 0 ? graph.Search(specials).Reached.ToArray() : LargestRoom(graph);
        var places = reached.OrderByDescending(tile => distances[tile])
            .Concat(reached.Length > 0 ? reached.SelectMany(tile => diggable.MovesFrom(tile).ToArray()) : Enumerable.Range(0, tiles.Length));
        var place = places.FirstOrDefault(tile => IsFree(tile) && !Sketch.IsSpecial(tiles[tile]), -1);
        tiles[place >= 0 ? place : throw new InputException($"There is no room for another {letter}. Unlock some tiles, or enlarge the sketch.")] = letter;
    }

    private int[] LargestRoom(TileGraph graph) => graph.Regions(Enumerable.Range(0, tiles.Length).Where(IsFree)).MaxBy(room => room.Length) ?? [];
}

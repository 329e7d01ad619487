using Gvglg.Sdk;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>
/// A scenario's difficulty for a VGDL level. The path is that of a win, a unit of time is a move, and the agents are the harmful sprites.
/// Where dice move them, their positions are averaged over throws that the player could not have foreseen.
/// </summary>
public sealed record LevelDifficulty
{
    private const double Range = 3;
    private const double StillAccuracy = 0.1;
    private const int Throws = 8;

    internal LevelDifficulty(double difficulty, IReadOnlyList<HeatPiece> path) => (Difficulty, Path) = (difficulty, path);

    /// <summary>The sum over all moves.</summary>
    public double Difficulty { get; }

    /// <summary>A piece for each move, in tiles.</summary>
    public IReadOnlyList<HeatPiece> Path { get; }

    // A win has dodged the true dice, so each stretch of so many moves is played again with others.
    private const int Foresight = 8;

    /// <summary>Measures a level along a log that wins it.</summary>
    public static LevelDifficulty Along(GameDescription game, Level level, ActionLog win)
    {
        var dangers = new Dangers(game);
        StateObservation real = game.TestLevel(level, win.Seed), imagined = real.Copy();
        var throws = real.IsStochastic ? Throws : 1;
        List<HeatPiece> path = [];
        foreach (var moves in win.Moves.Chunk(Foresight))
        {
            var before = real.Copy();
            var places = new Point[moves.Length + 1];
            places[0] = path.Count > 0 ? path[^1].To : CentreOf(real.Avatar, real);
            for (var i = 0; i < moves.Length; i++)
            {
                real.Advance(moves[i].First, moves[i].Second);
                places[i + 1] = real.IsAvatarAlive ? CentreOf(real.Avatar, real) : places[i];
            }

            var rates = new double[moves.Length];
            for (var sample = 0; sample < throws; sample++)
            {
                imagined.CopyFrom(before);
                imagined.Reseed((long)path.Count * Throws + sample);
                for (var i = 0; i < moves.Length; i++)
                {
                    imagined.Advance(moves[i].First, moves[i].Second);
                    rates[i] += dangers.RateAt(places[i + 1], imagined) / throws;
                }
            }

            var first = path.Count;
            path.AddRange(rates.Select((rate, i) => new HeatPiece(places[i], places[i + 1], first + i, first + i + 1, rate)));
        }

        return new LevelDifficulty(path.Sum(piece => piece.Rate), path);
    }

    /// <summary>An estimate that needs no play: a move for each of the tiles after the first, with every danger where it starts.</summary>
    public static LevelDifficulty AlongWalk(GameDescription game, Level level, IReadOnlyList<int> tiles)
    {
        var (dangers, start) = (new Dangers(game), game.TestLevel(level));
        Point[] places = [.. tiles.Select(tile => new Point(tile % level.Width + 0.5, tile / level.Width + 0.5))];
        HeatPiece[] path = [.. places.Skip(1).Select((place, i) => new HeatPiece(places[i], place, i, i + 1, dangers.RateAt(place, start)))];
        return new LevelDifficulty(path.Sum(piece => piece.Rate), path);
    }

    private static Point CentreOf(Observation sprite, StateObservation state) =>
        new Point(sprite.X + sprite.Width / 2.0, sprite.Y + sprite.Height / 2.0) * (1.0 / state.BlockSize);

    private sealed class Dangers(GameDescription game)
    {
        private readonly (int Type, bool Moves)[] kinds =
            [.. game.Analyzer.HarmfulSprites.Select(game.GetSprite).Select(sprite => (sprite.Id, sprite.MovesByItself))];
        private readonly List<Observation> sprites = [];

        // A lake is hundreds of harmful sprites, so only those that move and are in range make a crowd.
        public double RateAt(Point player, StateObservation state)
        {
            (double sum, var attackers) = (0, 0);
            foreach (var (type, moves) in kinds)
            {
                sprites.Clear();
                state.GetSprites(type, sprites);
                foreach (var sprite in sprites)
                {
                    var closeness = Encounter.Closeness((CentreOf(sprite, state) - player).Length, Range);
                    sum += moves ? closeness : closeness * StillAccuracy;
                    attackers += moves && closeness > 0 ? 1 : 0;
                }
            }

            return sum * Math.Pow(Encounter.CrowdFactor, Math.Min(attackers, ScenarioReader.MostAgents));
        }
    }
}

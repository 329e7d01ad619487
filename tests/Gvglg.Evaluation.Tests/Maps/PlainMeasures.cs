namespace Gvglg.Evaluation.Tests.Maps;

/// <summary>The paper's formulas, sum for sum, on distances found by relaxation: slow, and sharing nothing with the product.</summary>
internal sealed class PlainMeasures(bool[] passable, (int From, int To)[] moves, int[] keys, int[] doors)
{
    public double[] DistancesFrom(int start)
    {
        Dictionary<(int Tile, bool HasKey), int> known = passable[start] ? new() { [(start, keys.Contains(start))] = 0 } : [];
        for (int before = 0, round = 0; before != known.Count; round++)
        {
            before = known.Count;
            foreach (var (tile, hasKey) in known.Keys.ToList())
            {
                foreach (var (_, to) in moves.Where(move => move.From == tile && passable[move.To] && (hasKey || !doors.Contains(move.To))))
                {
                    known.TryAdd((to, hasKey || keys.Contains(to)), round + 1);
                }
            }
        }

        return [.. passable.Select((_, tile) => known.Where(state => state.Key.Tile == tile).Min(state => (double?)state.Value) ?? double.PositiveInfinity)];
    }

    /// <summary>fs, fa, fe, bs, ba and be, for at least two references and one target.</summary>
    public double[] Measure(int[] references, int[] targets)
    {
        double[][] d = [.. references.Select(DistancesFrom)];
        int n = references.Length, p = Math.Max(1, passable.Count(open => open));
        int[] all = [.. Enumerable.Range(0, n)];
        var pairs = all.SelectMany(i => all.Where(j => j != i).Select(j => (I: i, J: j))).ToList();

        double Lead(double own, double rival) => double.IsInfinity(own) ? 0 : double.IsInfinity(rival) ? 1 : Ratio(rival - own, rival + own);
        double S(int t, int i) => all.Where(j => j != i).Min(j => Math.Max(0, Lead(d[i][t], d[j][t])));
        double[] a = [.. all.Select(i => (double)Enumerable.Range(0, passable.Length).Count(t => S(t, i) > 0.35))];
        double[] e = [.. all.Select(i => all.Where(j => j != i).Average(j => (double)d[i].Count(x => double.IsFinite(x) && x <= d[i][references[j]]) / p))];
        double Balance(double[] x) => 1 - pairs.Sum(pair => Ratio(Math.Abs(x[pair.I] - x[pair.J]), Math.Max(x[pair.I], x[pair.J]))) / (n * (n - 1));

        return
        [
            targets.Average(k => all.Max(i => S(k, i))), a.Sum() / p, e.Average(),
            1 - targets.Sum(k => pairs.Sum(pair => Math.Abs(S(k, pair.I) - S(k, pair.J)))) / (targets.Length * n * (n - 1)), Balance(a), Balance(e),
        ];
    }

    private static double Ratio(double above, double below) => below == 0 ? 0 : above / below;
}

using Gvglg.Evaluation.Patterns;

namespace Gvglg.Generators.Slices;

/// <summary>The paper's fitness: patterns and their parts count for a level, and what is dull or cannot be played against it. For one thread.</summary>
internal sealed class SliceFitness
{
    /// <summary>The columns at each end that are plain ground, for the start and the goal.</summary>
    public const int Margin = 5;

    private const double Unplayable = 40;
    private const double Disturbance = 20;
    private const double Dull = 1.5;
    private const double Stray = 3;
    private const double LooseShare = 0.1;
    private const double CoinRow = 3;
    private const int MostCoinRows = 7;
    private const int LongestRepeat = 4;
    private const int LongestPlain = 10;
    private const int PipeWidth = 2;

    // How far enemies are taken to walk to their left.
    private const int Pace = 2;

    private readonly PatternFinder finder = new();
    private readonly int[] counts = new int[PatternTable.Count];
    private readonly Alphabet alphabet;
    private readonly Taste taste;
    private readonly Jump jump;
    private readonly bool[] isCalm;
    private readonly bool isTidy;
    private readonly double[] pairCosts;
    private readonly bool[] isRestful;
    private readonly Slice[] slices;
    private readonly byte[] families;

    /// <param name="isCalm">For each column.</param>
    /// <param name="isTidy">Whether slices that serve no pattern cost something.</param>
    public SliceFitness(Alphabet alphabet, Taste taste, Jump jump, bool[] isCalm, bool isTidy)
    {
        (this.alphabet, this.taste, this.jump, this.isCalm, this.isTidy) = (alphabet, taste, jump, isCalm, isTidy);
        (slices, families) = (new Slice[isCalm.Length], new byte[isCalm.Length]);
        var plain = alphabet.Slices[Alphabet.Plain];
        isRestful = [.. alphabet.Slices.Select(slice => slice.Floor == plain.Floor && slice.Platforms == plain.Platforms && slice.Enemies == 0)];
        pairCosts =
        [
            .. from a in Enumerable.Range(0, alphabet.Count)
               from b in Enumerable.Range(0, alphabet.Count)
               select taste.Seams[a, b] + (isTidy ? 1 : LooseShare) * taste.Clutter[a, b] + (CanStep(alphabet.Slices[a], alphabet.Slices[b]) ? 0 : Unplayable),
        ];
    }

    public double Of(byte[] genome)
    {
        var cost = ReadColumns(genome);
        finder.Find(slices, alphabet.GroundLevel);
        return WorthOfPatterns() - cost - CostOfFloor() - (isTidy && taste.MindsStrays ? CostOfStrays(genome) : 0);
    }

    private bool CanStep(in Slice from, in Slice to) => from.Floor == 0 || to.Floor == 0
        || (to.Floor - from.Floor <= jump.Up && Math.Min(from.Ceiling, to.Ceiling) > Math.Max(from.Floor, to.Floor) + (from.Floor == to.Floor ? 0 : 1));

    private double ReadColumns(byte[] genome)
    {
        (var letters, double cost, var repeats, int before) = (alphabet.Slices, 0, 0, Alphabet.Plain);
        for (var x = 0; x < genome.Length; x++)
        {
            int letter = genome[x];
            slices[x] = letters[letter];
            cost += pairCosts[before * letters.Length + letter];
            repeats = letter != before ? 1 : isCalm[x] && letter == Alphabet.Plain ? 0 : repeats + 1;
            cost += repeats > (letter == Alphabet.Plain ? LongestPlain : LongestRepeat) ? Dull : 0;
            cost += isCalm[x] && !isRestful[letter] ? Disturbance : 0;
            cost += slices[x].Enemies != 0 && WalksOff(x) ? Disturbance / 2 : 0;
            before = letter;
        }

        return cost;
    }

    // An enemy that leaves its place before the player comes makes no pattern.
    private bool WalksOff(int x)
    {
        var walking = slices[x].Enemies;
        for (var left = x - 1; left >= Math.Max(0, x - Pace); left--)
        {
            walking = walking >> slices[left].Floor << slices[left].Floor;
            if ((walking & ~(slices[left].Platforms | (1UL << slices[left].Floor))) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private double WorthOfPatterns()
    {
        Array.Clear(counts);
        foreach (var match in finder.Matches)
        {
            counts[(int)match.Pattern]++;
        }

        double sum = 0;
        for (var pattern = 0; pattern < counts.Length; pattern++)
        {
            sum += taste.WorthOf(pattern, counts[pattern], finder.Parts[pattern]);
        }

        return sum;
    }

    private double CostOfFloor()
    {
        var runs = finder.Runs;
        double cost = 0;
        for (var i = 1; i < runs.Length - 1; i++)
        {
            var run = runs[i];
            if (run.Floor == 0)
            {
                int rise = Math.Max(0, runs[i + 1].Floor - runs[i - 1].Floor), headroom = slices[run.Start - 1].Ceiling - runs[i - 1].Floor;
                var effort = run.Width + rise + (headroom <= jump.Up || slices[run.Start].Ceiling != Slice.Open ? 1 : 0);
                cost += Unplayable * (Math.Max(0, effort - jump.Across) + Math.Max(0, rise - jump.Up));
                cost += run.Width == 1 && taste.MindsNarrowGaps ? Dull : 0;
            }
            else if (run.IsPipe)
            {
                cost += run.Width > PipeWidth || (run.Width < PipeWidth && isTidy) ? Disturbance / 2 : 0;
            }
            else if (run.Width == 1 && taste.MindsStrays && runs[i - 1].Floor != 0 && runs[i + 1].Floor != 0)
            {
                var (left, right) = (run.Floor - runs[i - 1].Floor, run.Floor - runs[i + 1].Floor);
                bool isSlot = left < 0 && right < 0, isSpike = left > 2 && right > 2;
                cost += isSlot ? 2 * Dull : isSpike ? Dull : 0;
            }
        }

        return cost;
    }

    private double CostOfStrays(byte[] genome)
    {
        const int Building = (1 << (int)PatternFamily.Stairs) | (1 << (int)PatternFamily.Gaps), Hanging = 1 << (int)PatternFamily.Paths;
        Array.Clear(families);
        foreach (var (pattern, start, end) in finder.Matches)
        {
            if (pattern is Pattern.Valley or Pattern.PipeValley)
            {
                families[start] |= Building;
                families[start + 1] |= Building;
                families[end - 2] |= Building;
                families[end - 1] |= Building;
            }

            for (var x = start; x < end && pattern is Pattern.PillarGap or Pattern.TwoPath or Pattern.ThreePath or Pattern.StairUp or Pattern.StairDown; x++)
            {
                families[x] |= (byte)(1 << (int)pattern.Family());
            }
        }

        int strays = 0, coinRows = 0;
        for (var x = 1; x < genome.Length - 1; x++)
        {
            ref readonly var slice = ref slices[x];
            var isStrayWall = slice.Floor > alphabet.GroundLevel && !slice.IsIsland && (families[x] & Building) == 0;
            strays += isStrayWall || (slice.Platforms != 0 && (families[x] & Hanging) == 0) ? 1 : 0;
            if (slice.HasReward && slice.Platforms == 0 && genome[x - 1] != genome[x])
            {
                (strays, coinRows) = genome[x + 1] == genome[x] ? (strays, coinRows + 1) : (strays + 1, coinRows);
            }
        }

        return Stray * strays - CoinRow * Math.Min(coinRows, MostCoinRows);
    }
}

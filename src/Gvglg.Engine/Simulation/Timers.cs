namespace Gvglg.Engine;

/// <param name="Due">The tick on which it goes off.</param>
/// <param name="Rule">An index into <see cref="Rulebook.TimedRules"/>.</param>
internal readonly record struct Alarm(int Due, int Rule);

/// <summary>The pending alarms, soonest last. Of two that are due together, the one set later goes off first.</summary>
internal struct Timers()
{
    private Alarm[] alarms = [];

    public int Count { get; private set; }
    public readonly ReadOnlySpan<Alarm> All => alarms.AsSpan(0, Count);

    public readonly bool IsDue(int tick) => Count > 0 && alarms[Count - 1].Due <= tick;

    public Alarm Pop() => alarms[--Count];

    public void Add(Alarm alarm)
    {
        Growth.Ensure(ref alarms, Count + 1);
        var place = Count++;
        for (; place > 0 && alarms[place - 1].Due < alarm.Due; place--)
        {
            alarms[place] = alarms[place - 1];
        }

        alarms[place] = alarm;
    }

    public void CopyFrom(in Timers source)
    {
        Count = source.Count;
        if (Count > 0)
        {
            Growth.Ensure(ref alarms, Count);
            source.All.CopyTo(alarms);
        }
    }
}

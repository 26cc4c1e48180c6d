namespace Seismic.Assessment.Design.Searching;

/// <summary>A candidate design: a set of choices, by their numbers in a <see cref="ChoiceList"/>.</summary>
internal sealed class Scheme : IEquatable<Scheme>
{
    private readonly int[] _choices;
    private readonly int _hash;

    public Scheme(IEnumerable<int> choices)
    {
        _choices = [.. choices.Distinct()];
        Array.Sort(_choices);
        _hash = _choices.Aggregate(0, HashCode.Combine);
    }

    public static Scheme Empty { get; } = new([]);

    public IReadOnlyList<int> Choices => _choices;

    public static Scheme From(ChoiceSet saved) => new(saved.Choices);

    public ChoiceSet Saved() => new() { Choices = { _choices } };

    public bool Has(int choice) => Array.BinarySearch(_choices, choice) >= 0;

    public Scheme Without(Scheme other) => Where(choice => !other.Has(choice));

    public Scheme Where(Func<int, bool> keeps) =>
        Array.TrueForAll(_choices, choice => keeps(choice)) ? this : new Scheme(_choices.Where(keeps));

    public bool Equals(Scheme? other) => _hash == other?._hash && _choices.AsSpan().SequenceEqual(other._choices);

    public override bool Equals(object? obj) => Equals(obj as Scheme);

    public override int GetHashCode() => _hash;
}

using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Core.Input;

/// <summary>
/// Reads the fields of one input message, checking each and noting problems under its path.
/// A number that is missing or unusable comes back as NaN, so that reading can go on.
/// </summary>
internal readonly struct Fields
{
    private readonly IMessage _message;
    private readonly InputPlaces _places;

    /// <summary>
    /// Starts to read a message. Its problems, and those of all that it holds, say which item they are in.
    /// </summary>
    public Fields(IMessage message, string path, Findings findings)
        : this(message, path, findings, new InputPlaces(message, path)) => findings.Places ??= _places;

    private Fields(IMessage message, string path, Findings findings, InputPlaces places)
    {
        _message = message;
        _places = places;
        Path = path;
        Findings = findings;
    }

    public string Path { get; }

    public Findings Findings { get; }

    /// <summary>This message as the engineer knows it: "wall south, storey 1, opening 2".</summary>
    public Words Place => _places.Of(Path);

    public static string Join(string parent, string name) => parent.Length == 0 ? name : $"{parent}.{name}";

    public void Problem(string name, Words cause) =>
        Findings.Problem(name.Length == 0 ? Path : Join(Path, name), cause, _places);

    public bool Has(string name)
    {
        FieldDescriptor field = Field(name);
        if (field.HasPresence)
        {
            return field.Accessor.HasValue(_message);
        }

        object value = field.Accessor.GetValue(_message);
        return value switch
        {
            IList list => list.Count > 0,
            string text => !string.IsNullOrWhiteSpace(text),
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture) != 0,
        };
    }

    public bool Require(string name)
    {
        bool given = Has(name);
        if (!given)
        {
            Problem(name, Words.Of("input.required", "is required."));
        }

        return given;
    }

    public double Number(string name, Bounds bounds)
    {
        if (Field(name).HasPresence && !Require(name))
        {
            return double.NaN;
        }

        return Checked(name, name, Convert.ToDouble(Raw(name), CultureInfo.InvariantCulture), bounds);
    }

    public double? OptionalNumber(string name, Bounds bounds) => Has(name) ? Number(name, bounds) : null;

    /// <summary>A number with a default, which results list among their assumptions.</summary>
    public double Option(string name, Bounds bounds, double fallback)
    {
        double value = OptionalNumber(name, bounds) ?? fallback;
        Findings.Assume(Join(Path, name), value.ToString("0.######", CultureInfo.InvariantCulture), !Has(name));
        return value;
    }

    public double[] Numbers(string name, Bounds bounds)
    {
        var given = (IList<double>)Raw(name);
        double[] values = new double[given.Count];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = Checked(name, $"{name}[{index}]", given[index], bounds);
        }

        return values;
    }

    /// <summary>A whole number, or null once the problem is noted.</summary>
    public int? Count(string name, int min, int max)
    {
        double value = Number(name, new Bounds(min, max));
        return double.IsNaN(value) ? null : (int)value;
    }

    public T Choice<T>(string name, T fallback)
        where T : struct, Enum
    {
        var value = (T)Raw(name);
        if (!Enum.IsDefined(value))
        {
            Problem(name, Words.Of("input.unknown_choice", $"{value.ToString()} is not a known choice."));
        }

        return Has(name) && Enum.IsDefined(value) ? value : fallback;
    }

    /// <summary>A choice with a default, which results list among their assumptions.</summary>
    public T Option<T>(string name, T fallback)
        where T : struct, Enum
    {
        T value = Choice(name, fallback);
        Findings.Assume(Join(Path, name), Spell(name, value), !Has(name));
        return value;
    }

    public T RequiredChoice<T>(string name)
        where T : struct, Enum
    {
        if (!Has(name))
        {
            string choices = string.Join(", ", Names.Choices(Field(name).EnumType).Select(Names.InFile));
            Problem(name, Words.Of("input.required_choice", $"is required: one of {choices}."));
        }

        return Choice<T>(name, default);
    }

    /// <summary>The distinct choices of a list.</summary>
    public T[] Choices<T>(string name)
        where T : struct, Enum
    {
        T[] given = [.. ((IList<T>)Raw(name)).Distinct()];
        T[] known = [.. given.Where(value => Enum.IsDefined(value) && !value.Equals(default(T)))];
        if (known.Length < given.Length)
        {
            Problem(name, Words.Of("input.unknown_choice_in_list", "holds a choice that is not known."));
        }

        return known;
    }

    public string Spell<T>(string name, T value)
        where T : struct, Enum =>
        Names.InFile(Field(name).EnumType.FindValueByNumber(Convert.ToInt32(value, CultureInfo.InvariantCulture)));

    /// <summary>A name or identifier: one line of text.</summary>
    public string Text(string name, int maxLength = InputLimits.NameLength)
    {
        string text = ((string)Raw(name)).Trim();
        if (text.Length > maxLength || text.Any(char.IsControl))
        {
            Problem(name, Words.Of("input.text_too_long", $"must be one line of at most {maxLength} characters."));
            return Spelling.Shorten(text);
        }

        return text;
    }

    public Vec2 Point(string name) => Require(name) ? Child(name).AsPoint() : new Vec2(double.NaN, double.NaN);

    public Vec2 AsPoint() => new(Number("x", Bounds.Coordinate), Number("y", Bounds.Coordinate));

    /// <summary>A nested message; an empty one when it is not given.</summary>
    public Fields Child(string name) =>
        Nested((IMessage?)Raw(name) ?? Field(name).MessageType.Parser.ParseFrom([]), Join(Path, name));

    public IEnumerable<(T Item, Fields Fields)> Each<T>(string name)
        where T : IMessage
    {
        string listPath = Join(Path, name);
        Fields parent = this;
        return ((IList<T>)Raw(name)).Select((item, index) => (item, parent.Nested(item, $"{listPath}[{index}]")));
    }

    /// <summary>
    /// The items of a list that must hold from <paramref name="min"/> to <paramref name="max"/>; none once the problem
    /// is noted.
    /// </summary>
    public List<(T Item, Fields Fields)> Each<T>(string name, int min, int max)
        where T : IMessage => HasLength(name, min, max) ? [.. Each<T>(name)] : [];

    public bool HasLength(string name, int min, int max)
    {
        int count = ((IList)Raw(name)).Count;
        if (count < min || count > max)
        {
            Problem(
                name,
                count == 0
                    ? Words.Of("input.required", "is required.")
                    : Words.Of("input.list_length", $"must hold from {min} to {max} entries, not {count}.")
            );
        }

        return count >= min && count <= max;
    }

    /// <summary>The list `storeys`, or every storey when it is empty.</summary>
    public int[] Storeys(IList<int> chosen, int count)
    {
        foreach (int storey in chosen.Where(storey => storey < 1 || storey > count).Take(1))
        {
            Problem(
                "storeys",
                Words.Of("input.no_such_storey", $"there is no storey {storey}; they run from 1 to {count}.")
            );
        }

        return [.. Enumerable.Range(1, count).Where(storey => chosen.Count == 0 || chosen.Contains(storey))];
    }

    /// <summary>Notes a problem when both of two keys that exclude each other are given.</summary>
    public void RefuseBoth(string name, string other)
    {
        if (Has(name) && Has(other))
        {
            Problem(other, Words.Of("input.either_not_both", $"give either this or {name}, not both."));
        }
    }

    /// <summary>What was read, or null when any problem has been noted.</summary>
    public T? IfSound<T>(T read)
        where T : class => Findings.Problems.Count == 0 ? read : null;

    public void CheckFormatVersion()
    {
        uint version = (uint)Raw("format_version");
        if (version != InputLimits.FormatVersion)
        {
            Problem(
                "format_version",
                version == 0
                    ? Words.Of(
                        "input.format_version_required",
                        $"is required: start the file with `format_version: {InputLimits.FormatVersion}`."
                    )
                    : Words.Of(
                        "input.format_version_unknown",
                        $"this program reads version {InputLimits.FormatVersion}, not {version}; the file "
                            + $"needs a newer one."
                    )
            );
        }
    }

    private Fields Nested(IMessage message, string path) => new(message, path, Findings, _places);

    private double Checked(string field, string key, double value, Bounds bounds)
    {
        if (bounds.Contains(value))
        {
            return value;
        }

        (Words cause, double meant) = bounds.Refuse(field, value);
        Problem(key, cause);
        return meant;
    }

    private object Raw(string name) => Field(name).Accessor.GetValue(_message);

    private FieldDescriptor Field(string name) =>
        _message.Descriptor.FindFieldByName(name)
        ?? throw new ArgumentException($"{_message.Descriptor.Name} has no field {name}.", nameof(name));
}

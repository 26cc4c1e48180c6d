using System.Runtime.CompilerServices;

namespace Seismic.Core.Messages;

/// <summary>
/// A message for people: a key with arguments. Its English stands where it is made, and each other language has a line
/// for the key in its catalogue. Two are equal when they say the same.
/// </summary>
internal sealed record Words
{
    private Words(string english, Phrase? phrase)
    {
        English = english;
        Phrase = phrase;
    }

    public static Words None { get; } = new("", null);

    public string English { get; }

    /// <summary>Null for no words at all, and for a text that version 0.1.0 stored.</summary>
    public Phrase? Phrase { get; }

    public bool IsEmpty => English.Length == 0;

    /// <param name="key">A literal, so that a test can find its translation.</param>
    /// <param name="english">A literal too.</param>
    public static Words Of(string key, string english) => new(english, new Phrase { Key = key });

    /// <param name="key">A literal, so that a test can find its translation.</param>
    /// <param name="sentence">
    /// An interpolated string. Its holes are the arguments, which translations number from 0.
    /// </param>
    // A sentence whose holes are all constants would otherwise be taken for a plain string, and lose its arguments.
    [OverloadResolutionPriority(1)]
    public static Words Of(string key, Sentence sentence) =>
        new(sentence.English, new Phrase { Key = key, Arguments = { sentence.Arguments } });

    /// <summary>A value of one of the contracts' enums: "simple overturning".</summary>
    public static Words Of<T>(T choice)
        where T : struct, Enum => new(Names.Plain(choice), new Phrase { Key = PhraseKeys.Of(choice) });

    /// <summary>Text that is the same in every language: the engineer's own, a symbol, a grade.</summary>
    public static Words Name(string name) => name.Length == 0 ? None : Single(name, new PhraseArgument { Name = name });

    /// <summary>Figures or a formula, in which only the decimal mark depends on the language.</summary>
    public static Words Number(string digits) =>
        digits.Length == 0 ? None : Single(digits, new PhraseArgument { Number = digits });

    /// <summary>The parts that are not empty, one after another.</summary>
    /// <param name="separator">Punctuation or a space, never a word.</param>
    public static Words Join(string separator, params IEnumerable<Words> parts)
    {
        List<Words> said = [.. parts.Where(part => !part.IsEmpty)];
        if (said.Count <= 1)
        {
            return said.FirstOrDefault(None);
        }

        var phrase = new Phrase { Key = PhraseKeys.Join };
        phrase.Arguments.Add(new PhraseArgument { Name = separator });
        phrase.Arguments.Add(said.Select(part => part.AsArgument()));
        return new Words(string.Join(separator, said.Select(part => part.English)), phrase);
    }

    /// <summary>A text field of a contract, with the phrase beside it.</summary>
    public static Words Stored(string english, Phrase? phrase) => english.Length == 0 ? None : new(english, phrase);

    /// <summary>The same words, to start a sentence.</summary>
    public Words Capitalised() =>
        IsEmpty
            ? None
            : new(Language.Capital(English), new Phrase { Key = PhraseKeys.Capital, Arguments = { AsArgument() } });

    public PhraseArgument AsArgument()
    {
        if (IsEmpty)
        {
            return new PhraseArgument { Name = "" };
        }

        return new PhraseArgument
        {
            Phrase = Phrase ?? Single(English, new PhraseArgument { Name = English }, PhraseKeys.Unkeyed).Phrase,
        };
    }

    public void Deconstruct(out string english, out Phrase? phrase)
    {
        english = English;
        phrase = Phrase;
    }

    public bool Equals(Words? other) => English == other?.English;

    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => English;

    private static Words Single(string english, PhraseArgument argument, string key = PhraseKeys.Verbatim) =>
        new(english, new Phrase { Key = key, Arguments = { argument } });
}

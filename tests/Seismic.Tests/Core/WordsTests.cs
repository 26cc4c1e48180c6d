using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Tests.Core;

public sealed class WordsTests
{
    [Fact]
    public void The_Italian_comes_from_the_key_so_the_English_can_be_reworded()
    {
        Words reworded = Words.Of("general.interval", $"between {0.5:0.0#} and {4.25:0.0#} metres");

        Assert.Equal("between 0.5 and 4.25 metres", Language.English.Say(reworded));
        Assert.Equal("da 0,5 a 4,25 m", Language.Italian.Say(reworded));
    }

    [Fact]
    public void A_constant_in_a_hole_is_an_argument_too()
    {
        const string State = "SLV";

        Assert.Equal("Indice di sicurezza allo SLV", Language.Italian.Say("general.safety_index", $"Index at {State}"));
        Assert.Single(Words.Of("general.safety_index", $"Index at {State}").Phrase.Arguments);
    }

    [Fact]
    public void A_warning_that_workers_found_at_several_places_is_given_once_with_the_list()
    {
        Warning Found(string wall) =>
            Seismic.Core.Records.PlacedWarnings.At("code", Words.Of(Outcome.NotVerified), Words.Name(wall));
        Warning other = new() { Code = "other", Message = "As version 0.1.0 said it." };

        var listed = Seismic
            .Core.Records.PlacedWarnings.Listed([Found("north"), other, Found("south"), Found("north"), other])
            .ToList();

        Assert.Equal(["not verified: north; south.", other.Message], listed.Select(warning => warning.Message));
        Assert.Equal("non verificato: north; south.", Language.Italian.Say(listed[0].MessageWords));
    }

    [Fact]
    public void A_name_stays_as_the_engineer_typed_it()
    {
        var pier = new FrameMember
        {
            Id = 12,
            Kind = MemberKind.Pier,
            Wall = "the 1.5 {0} wall",
            Storey = 2,
        };

        Assert.Equal("maschio 12 (parete the 1.5 {0} wall, piano 2)", Language.Italian.Say(Names.Of(pier)));
    }

    [Fact]
    public void Words_come_back_whole_from_a_stored_result()
    {
        Words said = Words.Join(": ", Words.Of(Outcome.NotVerified), Words.None, Words.Number("0.25")).Capitalised();
        byte[] stored = Google.Protobuf.MessageExtensions.ToByteArray(new Warning { MessageWords = said });

        Warning read = Warning.Parser.ParseFrom(stored);

        Assert.Equal("Not verified: 0.25", read.Message);
        Assert.Equal("Non verificato: 0,25", Language.Italian.Say(read.MessageWords));
    }

    [Theory]
    [InlineData("of.a.later.version")]
    [InlineData("general.interval")]
    public void A_phrase_that_this_version_cannot_render_stays_English(string key)
    {
        var warning = new Warning
        {
            Message = "Said by a newer server.",
            MessagePhrase = new Phrase { Key = key },
        };

        Assert.Equal(warning.Message, Language.Italian.Say(warning.MessageWords));
    }

    [Fact]
    public void A_text_added_to_a_row_of_an_earlier_version_keeps_its_own_phrase()
    {
        var row = new ScreenedRow { Assumptions = { "soil C, as none is given" } };

        row.AssumptionWords.Add(Words.Of(Outcome.Verified));

        Assert.Equal(
            ["sottosuolo C, non essendo indicato", "verificato"],
            row.AssumptionWords.Select(Language.Italian.Say)
        );
    }
}

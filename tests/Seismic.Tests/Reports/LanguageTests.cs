using System.Text.RegularExpressions;
using Seismic.Core.Messages;
using Seismic.Reporting;
using Seismic.Reporting.Sections;

namespace Seismic.Tests.Reports;

public sealed class LanguageTests
{
    [Fact]
    public void The_house_is_reported_wholly_in_Italian_with_no_decimal_point()
    {
        Italian.AssertComplete(Assessed.House);

        // What is left once clauses, the product's name and the version are taken out.
        IEnumerable<string> texts = Printed
            .Texts(Reporting.Reports.Compose(Assessed.House, Language.Of(ReportLanguage.It)))
            .Select(text => Regex.Replace(text, @"C\d[\d.]+|(NTC|Resisto|Tab\.) [\[(]?[\d.-]+|\d+\.\d+\.\d+", ""));
        Assert.DoesNotContain(texts, text => Regex.IsMatch(text, @"\d\.\d"));
    }

    [Theory]
    [InlineData(AssessmentScope.Local)]
    [InlineData(AssessmentScope.Global)]
    public void Half_an_assessment_with_linear_analyses_is_Italian_too(AssessmentScope scope)
    {
        BuildingInput house = Examples.House;
        house.Analysis = new AnalysisOptions
        {
            Linear = new LinearOptions(),
            Patterns = { ForcePattern.Modal, ForcePattern.Adaptive },
            QStarLimits = StrengthRatioLimits.Ignored,
        };

        Italian.AssertComplete(Assessed.Job(house, scope));
    }

    [Theory]
    [InlineData(
        "simple overturning of wall, storeys 1-2, 0 to 4.5 m",
        "ribaltamento semplice della parete wall, piani 1-2, da 0 a 4,5 m"
    )]
    [InlineData("vertical bending of 1.5 of floor, storey 2", "flessione verticale della parete 1.5 of floor, piano 2")]
    [InlineData(
        "pushover of the old wall -X, storey forces, e = +0.40 m",
        "pushover della parete the old wall -X, forze di piano, e = +0,40 m"
    )]
    [InlineData("shear of pier 12 (wall {0}, storey 1)", "taglio: maschio 12 (parete {0}, piano 1)")]
    [InlineData(
        "every pier of wall  has failed at storey 1.",
        "tutti i maschi della parete  sono collassati al piano 1."
    )]
    public void A_text_stored_without_its_phrase_is_translated_round_the_names_in_it(string english, string italian) =>
        Assert.Equal(italian, Language.Of(ReportLanguage.It).Say(Words.Stored(english, null)));

    [Theory]
    [InlineData("Table C8.5.I", "Tab. C8.5.I")]
    [InlineData("NTC 8.3", "NTC 8.3")]
    public void A_stored_clause_is_cited_with_no_English_word(string stored, string italian)
    {
        var sheet = new CalculationSheet { Values = { new Value { Clause = stored } } };
        var job = new GetJobResponse { Result = new JobResult { Check = sheet } };

        Assert.Contains(italian, Printed.Texts(Reporting.Reports.Compose(job, Language.Italian)));
        Assert.Contains(stored, Printed.Texts(Reporting.Reports.Compose(job, Language.English)));
    }

    [Theory]
    [InlineData("analysis.wedge_angle_deg", "22.5", "Angolo del cuneo (°)", "22,5")]
    [InlineData("analysis.patterns", "storey_forces, uniform", "Distribuzioni di forze", "forze di piano, uniforme")]
    [InlineData("analysis.shear_criteria", "by masonry", "Criteri di resistenza a taglio", "secondo la muratura")]
    [InlineData("knowledge_level", "LC2", "Livello di conoscenza", "LC2")]
    [InlineData("analysis.from_a_later_version", "on", "from_a_later_version", "on")]
    public void An_option_is_named_by_its_key(string path, string value, string italianName, string italianValue)
    {
        var option = new Assumption { Path = path, Value = value };

        Assert.Equal(italianName, Language.Italian.Say(OptionWords.NameOf(option)));
        Assert.Equal(italianValue, Language.Italian.Say(OptionWords.ValueOf(option)));
    }

    [Fact]
    public void Every_choice_of_an_option_has_its_Italian()
    {
        IReadOnlyDictionary<string, string> italian = Catalogue.Load("Italian").Wordings;
        IEnumerable<string> keys =
            from choices in OptionWords.ChoicesByKey
            where OptionNames.Of(choices.Key) is not null
            from choice in choices
            let words = OptionWords.ValueOf(new Assumption { Path = choices.Key, Value = Names.InFile(choice) })
            select words.Phrase.Key;

        Assert.Empty(keys.Except([PhraseKeys.Verbatim, .. italian.Keys]));
    }

    [Fact]
    public void Text_that_no_catalogue_holds_stays_English_and_fails_the_helper()
    {
        var sheet = new CalculationSheet { Values = { new Value { Description = "Capacity at dawn" } } };

        Assert.Equal("Capacity at dawn", Language.Of(ReportLanguage.It).Say(sheet.Values[0].DescriptionWords));
        Assert.Contains(
            "Capacity at dawn",
            Assert.ThrowsAny<Xunit.Sdk.XunitException>(() => Italian.AssertComplete(sheet)).Message
        );
    }
}

namespace Seismic.Core.Messages;

/// <summary>Reads and writes each text of the engines' results together with its phrase.</summary>
internal static class AnalysisWords
{
    extension(MechanismResult result)
    {
        public Words ReasonWords
        {
            get => Words.Stored(result.Reason, result.ReasonPhrase);
            set => (result.Reason, result.ReasonPhrase) = value;
        }

        public Words DescriptionWords
        {
            get => Words.Stored(result.Description, result.DescriptionPhrase);
            set => (result.Description, result.DescriptionPhrase) = value;
        }

        public Words LinearReasonWords
        {
            get => Words.Stored(result.LinearReason, result.LinearReasonPhrase);
            set => (result.LinearReason, result.LinearReasonPhrase) = value;
        }

        public Words StandsAsWords
        {
            get => Words.Stored(result.StandsAs, result.StandsAsPhrase);
            set => (result.StandsAs, result.StandsAsPhrase) = value;
        }
    }

    extension(WorkTerm term)
    {
        public Words LabelWords
        {
            get => Words.Stored(term.Label, term.LabelPhrase);
            set => (term.Label, term.LabelPhrase) = value;
        }
    }

    extension(PushoverResult result)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(result.Description, result.DescriptionPhrase);
            set => (result.Description, result.DescriptionPhrase) = value;
        }

        public Words EndDetailWords
        {
            get => Words.Stored(result.EndDetail, result.EndDetailPhrase);
            set => (result.EndDetail, result.EndDetailPhrase) = value;
        }
    }

    extension(LinearSafety safety)
    {
        public Words GovernedByWords
        {
            get => Words.Stored(safety.GovernedBy, safety.GovernedByPhrase);
            set => (safety.GovernedBy, safety.GovernedByPhrase) = value;
        }
    }

    extension(FirstFailure failure)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(failure.Description, failure.DescriptionPhrase);
            set => (failure.Description, failure.DescriptionPhrase) = value;
        }
    }

    extension(CalculationSheet sheet)
    {
        public Words TitleWords
        {
            get => Words.Stored(sheet.Title, sheet.TitlePhrase);
            set => (sheet.Title, sheet.TitlePhrase) = value;
        }
    }

    extension(Conclusion conclusion)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(conclusion.Description, conclusion.DescriptionPhrase);
            set => (conclusion.Description, conclusion.DescriptionPhrase) = value;
        }

        public Words TextWords
        {
            get => Words.Stored(conclusion.Text, conclusion.TextPhrase);
            set => (conclusion.Text, conclusion.TextPhrase) = value;
        }
    }
}

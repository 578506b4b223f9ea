Attribute VB_Name = "@MODULE@"
' The functions of Montecell @VERSION@. This module is generated: to update it, remove it and import the new one.
Option Explicit

' vbObjectError + 513, as the server raises it, and the next.
Private Const REFUSED As Long = -2147220991
Private Const NOT_STARTED As Long = -2147220990
Private Const VALUE_ERROR As Long = 2015
Private Const OMITTED As Long = 448
Private Const MAX_CELLS As Double = 5000000
Private Const KEEPS_CONNECTION As Boolean = @KEEPS_CONNECTION@

' After a failed start, the rest of the recalculation fails at once. Otherwise each cell would wait its turn.
Private Const PAUSE_SECONDS As Double = 5

Private connection As Object
Private startFailure As String
Private startFailedAt As Double

@FUNCTIONS@
' Run this once after importing, to show the help in Insert Function.
Public Sub DescribeMontecellFunctions()
@DESCRIPTIONS@
End Sub

Private Sub MontecellDescribe(ByVal macroName As String, ByVal summary As String, ByVal parameters As Variant)
    If UBound(parameters) < 0 Then
        Application.MacroOptions Macro:=macroName, Description:=summary, Category:="Montecell"
    Else
        Application.MacroOptions Macro:=macroName, Description:=summary, Category:="Montecell", ArgumentDescriptions:=parameters
    End If
End Sub

' In a cell, a failure is #VALUE!, because SUM would skip a message and give a wrong total. MC_ERRORS has the message,
' and shows its own failure as text. In a macro, a failure is a run-time error.
Private Function MontecellCall(ByVal functionName As String, ByVal given As Variant, Optional ByVal showsFailure As Boolean = False) As Variant
    Dim cell As String, attempt As Long, failure As Long, message As String, result As Variant
    cell = MontecellCaller()
    For attempt = 1 To 2
        On Error Resume Next
        Err.Clear
        result = MontecellSend(functionName, given, cell)
        failure = Err.Number
        message = Err.Description
        On Error GoTo 0
        If failure = 0 Or failure = REFUSED Or failure = NOT_STARTED Then Exit For
        ' The server has gone. The functions are pure, so a new one can be asked the same.
        Set connection = Nothing
    Next attempt
    If failure = 0 Then
        MontecellCall = result
    ElseIf Len(cell) = 0 Then
        Err.Raise failure, "Montecell", message
    ElseIf showsFailure Then
        MontecellCall = message
    Else
        MontecellCall = CVErr(VALUE_ERROR)
    End If
End Function

' A Range goes as its values, which spares the server several calls back into Excel.
Private Function MontecellSend(ByVal functionName As String, ByVal given As Variant, ByVal cell As String) As Variant
    Dim values As Variant, position As Long, server As Object
    values = Array()
    If UBound(given) >= 0 Then ReDim values(0 To UBound(given))
    For position = 0 To UBound(given)
        If IsMissing(given(position)) Then
            values(position) = CVErr(OMITTED)
        ElseIf Not IsObject(given(position)) Then
            values(position) = given(position)
        ElseIf MontecellIsRectangle(given(position)) Then
            values(position) = given(position).Value2
        Else
            ' The server refuses it, and says why.
            Set values(position) = given(position)
        End If
    Next position
    Set server = MontecellServer()
    MontecellSend = server.CallUDF("montecell", functionName, values, MontecellIs1904(), cell)
End Function

Private Function MontecellIsRectangle(ByVal reference As Object) As Boolean
    On Error GoTo NoRange
    If reference.Areas.Count = 1 Then
        MontecellIsRectangle = (CDbl(reference.Rows.Count) * reference.Columns.Count <= MAX_CELLS)
    End If
NoRange:
End Function

' The calling cell's address. It is empty when a macro calls.
Private Function MontecellCaller() As String
    On Error GoTo NoCell
    If IsObject(Application.Caller) Then MontecellCaller = Application.Caller.Address(False, False, 1, True)
NoCell:
End Function

' The server refuses a call that may use dates, if the calling workbook counts them from 1904.
Private Function MontecellIs1904() As Boolean
    On Error GoTo NoCell
    If IsObject(Application.Caller) Then MontecellIs1904 = Application.Caller.Worksheet.Parent.Date1904
NoCell:
End Function

Private Function MontecellServer() As Object
    Dim server As Object
    Set server = connection
    If server Is Nothing Then
        If Len(startFailure) = 0 Or Abs(Timer - startFailedAt) > PAUSE_SECONDS Then Set server = MontecellStart()
        If server Is Nothing Then Err.Raise NOT_STARTED, "Montecell", startFailure
        If KEEPS_CONNECTION Then Set connection = server
    End If
    Set MontecellServer = server
End Function

Private Function MontecellStart() As Object
    On Error GoTo Failed
    startFailure = ""
    Set MontecellStart = @CONNECTION@
    Exit Function
Failed:
    startFailure = "Montecell did not start: " & Err.Description & ". For the reason, run: montecell doctor"
    startFailedAt = Timer
    Set MontecellStart = Nothing
End Function

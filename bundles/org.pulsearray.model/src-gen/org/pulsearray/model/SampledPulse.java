/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Samples;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sampled Pulse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A recorded shape. It is zero outside the gate, and scaled to a peak of 1.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SampledPulse#getSource <em>Source</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getStart <em>Start</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getStep <em>Step</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getGateStart <em>Gate Start</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getGateEnd <em>Gate End</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getBaseline <em>Baseline</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getBandLimit <em>Band Limit</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getTimes <em>Times</em>}</li>
 *   <li>{@link org.pulsearray.model.SampledPulse#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSampledPulse()
 * @generated
 */
public interface SampledPulse extends PulseShape {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the record came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Source()
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * The default value is <code>"0 s"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time of the first sample, when times are even.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Start()
	 * @generated
	 */
	double getStart();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(double value);

	/**
	 * Returns the value of the '<em><b>Step</b></em>' attribute.
	 * The default value is <code>"1 ps"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time between samples, when times are even.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Step</em>' attribute.
	 * @see #setStep(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Step()
	 * @generated
	 */
	double getStep();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step</em>' attribute.
	 * @see #getStep()
	 * @generated
	 */
	void setStep(double value);

	/**
	 * Returns the value of the '<em><b>Gate Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: taken from the data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gate Start</em>' attribute.
	 * @see #isSetGateStart()
	 * @see #unsetGateStart()
	 * @see #setGateStart(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_GateStart()
	 * @generated
	 */
	double getGateStart();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getGateStart <em>Gate Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gate Start</em>' attribute.
	 * @see #isSetGateStart()
	 * @see #unsetGateStart()
	 * @see #getGateStart()
	 * @generated
	 */
	void setGateStart(double value);

	/**
	 * Unsets the value of the '{@link org.pulsearray.model.SampledPulse#getGateStart <em>Gate Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGateStart()
	 * @see #getGateStart()
	 * @see #setGateStart(double)
	 * @generated
	 */
	void unsetGateStart();

	/**
	 * Returns whether the value of the '{@link org.pulsearray.model.SampledPulse#getGateStart <em>Gate Start</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Gate Start</em>' attribute is set.
	 * @see #unsetGateStart()
	 * @see #getGateStart()
	 * @see #setGateStart(double)
	 * @generated
	 */
	boolean isSetGateStart();

	/**
	 * Returns the value of the '<em><b>Gate End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: taken from the data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gate End</em>' attribute.
	 * @see #isSetGateEnd()
	 * @see #unsetGateEnd()
	 * @see #setGateEnd(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_GateEnd()
	 * @generated
	 */
	double getGateEnd();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getGateEnd <em>Gate End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gate End</em>' attribute.
	 * @see #isSetGateEnd()
	 * @see #unsetGateEnd()
	 * @see #getGateEnd()
	 * @generated
	 */
	void setGateEnd(double value);

	/**
	 * Unsets the value of the '{@link org.pulsearray.model.SampledPulse#getGateEnd <em>Gate End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGateEnd()
	 * @see #getGateEnd()
	 * @see #setGateEnd(double)
	 * @generated
	 */
	void unsetGateEnd();

	/**
	 * Returns whether the value of the '{@link org.pulsearray.model.SampledPulse#getGateEnd <em>Gate End</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Gate End</em>' attribute is set.
	 * @see #unsetGateEnd()
	 * @see #getGateEnd()
	 * @see #setGateEnd(double)
	 * @generated
	 */
	boolean isSetGateEnd();

	/**
	 * Returns the value of the '<em><b>Baseline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Subtracted from the values. Absent: taken from the data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Baseline</em>' attribute.
	 * @see #isSetBaseline()
	 * @see #unsetBaseline()
	 * @see #setBaseline(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Baseline()
	 * @generated
	 */
	double getBaseline();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getBaseline <em>Baseline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Baseline</em>' attribute.
	 * @see #isSetBaseline()
	 * @see #unsetBaseline()
	 * @see #getBaseline()
	 * @generated
	 */
	void setBaseline(double value);

	/**
	 * Unsets the value of the '{@link org.pulsearray.model.SampledPulse#getBaseline <em>Baseline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBaseline()
	 * @see #getBaseline()
	 * @see #setBaseline(double)
	 * @generated
	 */
	void unsetBaseline();

	/**
	 * Returns whether the value of the '{@link org.pulsearray.model.SampledPulse#getBaseline <em>Baseline</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Baseline</em>' attribute is set.
	 * @see #unsetBaseline()
	 * @see #getBaseline()
	 * @see #setBaseline(double)
	 * @generated
	 */
	boolean isSetBaseline();

	/**
	 * Returns the value of the '<em><b>Band Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Nothing above it is kept. Absent: taken from the data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Band Limit</em>' attribute.
	 * @see #isSetBandLimit()
	 * @see #unsetBandLimit()
	 * @see #setBandLimit(double)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_BandLimit()
	 * @generated
	 */
	double getBandLimit();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getBandLimit <em>Band Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Band Limit</em>' attribute.
	 * @see #isSetBandLimit()
	 * @see #unsetBandLimit()
	 * @see #getBandLimit()
	 * @generated
	 */
	void setBandLimit(double value);

	/**
	 * Unsets the value of the '{@link org.pulsearray.model.SampledPulse#getBandLimit <em>Band Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBandLimit()
	 * @see #getBandLimit()
	 * @see #setBandLimit(double)
	 * @generated
	 */
	void unsetBandLimit();

	/**
	 * Returns whether the value of the '{@link org.pulsearray.model.SampledPulse#getBandLimit <em>Band Limit</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Band Limit</em>' attribute is set.
	 * @see #unsetBandLimit()
	 * @see #getBandLimit()
	 * @see #setBandLimit(double)
	 * @generated
	 */
	boolean isSetBandLimit();

	/**
	 * Returns the value of the '<em><b>Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In seconds, when they are uneven; replaces start and step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Times</em>' attribute.
	 * @see #setTimes(Samples)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Times()
	 * @generated
	 */
	Samples getTimes();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getTimes <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Times</em>' attribute.
	 * @see #getTimes()
	 * @generated
	 */
	void setTimes(Samples value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In any unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(Samples)
	 * @see org.pulsearray.model.ModelPackage#getSampledPulse_Values()
	 * @generated
	 */
	Samples getValues();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SampledPulse#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(Samples value);

} // SampledPulse
